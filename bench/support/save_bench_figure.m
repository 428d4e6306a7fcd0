function save_bench_figure(canvas, name)
  % Writes results/NAME.png, and closes the figure.
  folder = fullfile(fileparts(fileparts(fileparts(mfilename('fullpath')))), 'results');
  [~] = mkdir(folder);
  warning('off', 'print:nogs');
  print(canvas, '-dpngcairo', '-r72', fullfile(folder, [name '.png']));
  close(canvas);
end
