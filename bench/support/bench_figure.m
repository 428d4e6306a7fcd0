function canvas = bench_figure()
  % An invisible figure, which needs no display.
  warning('off', 'Octave:gnuplot-graphics');
  graphics_toolkit('gnuplot');
  canvas = figure('Visible', 'off', 'PaperUnits', 'points', 'PaperPosition', [0 0 1000 520], ...
                  'DefaultAxesFontSize', 11);
end
