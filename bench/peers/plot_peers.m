function plot_peers(file)
  % Draws the median times that peers/compare_solvers.py saved in FILE, as results/peers.png.
  data = load(file);
  canvas = bench_figure();
  styles = {'o', 's', '^', 'd'};
  rows = 1:numel(data.families);
  axes('Position', [0.27 0.12 0.7 0.84]);
  for k = 1:numel(data.solvers)
    semilogx(data.seconds(:, k), rows, styles{k}, 'MarkerSize', 9, 'LineWidth', 2);
    hold('on');
  end
  set(gca(), 'YTick', rows, 'YTickLabel', data.families, 'YDir', 'reverse');
  axis([1e-6 1e4 0.5 rows(end) + 0.5]);
  grid('on');
  grid('minor', 'off');
  xlabel('median seconds on games without a pure equilibrium (unsolved games count as 10)');
  legend(data.solvers, 'Location', 'northeast');
  save_bench_figure(canvas, 'peers');
end
