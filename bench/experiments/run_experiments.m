function run_experiments()
  % Run the paper's full protocol with two workers into results/, resuming what is there, and copy
  % the four figures to doc/figures/. It is an error if the default solver misses 1e-9 on a game.
  root = fileparts(fileparts(fileparts(mfilename('fullpath'))));
  results = fullfile(root, 'results');
  figures = fullfile(root, 'doc', 'figures');
  if ~isfolder(figures)
    mkdir(figures);
  end

  missed = {};
  for experiment = {@nashd_experiment_gamut, @nashd_experiment_random}
    R = experiment{1}('Output', results, 'Workers', 2);
    for name = {R.figures.name}
      [is_copied, reason] = copyfile(fullfile(results, ['figure_', name{1}, '.png']), figures);
      assert(is_copied, 'run_experiments: cannot copy figure %s: %s', name{1}, reason);
    end
    missed = [missed; R.game(R.eps(:, :, strcmp(R.methods, 'auto')) > 1e-9)];
  end
  if ~isempty(missed)
    error('run_experiments: the default nashd_solve missed 1e-9 on these games:%s', ...
          sprintf('\n  %s', missed{:}));
  end
end
