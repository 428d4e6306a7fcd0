function R = nashd_experiment_gamut(varargin)
  % NASHD_EXPERIMENT_GAMUT  Reproduce the NashD paper's experiment on GAMUT games (figure 2).
  %
  %   R = nashd_experiment_gamut(name, value, ...) solves games of each GAMUT class, with random
  %   parameters and each player's payoffs mapped onto [0, 1], and prints the mean eps with its
  %   95% interval and the mean time of each method.
  %
  %   Figure 2a takes every class with two players and 2 to 5 actions, and includes ts_solve.
  %   Figure 2b takes every class that allows more players, with 3 to 5 players and actions. A
  %   class that fixes its number of actions keeps it. Both also report the uniform profile and
  %   the default nashd_solve ('auto').
  %
  %   Options:
  %     'Instances'  100     Games of each class in each figure.
  %     'Seed'       0       A game depends only on this, its figure, its class and its number.
  %     'MaxIter'    1000    Iterations of each of the paper's methods.
  %     'Figures'    both    '2a', '2b' or a cell of them.
  %     'Classes'    all     A class name or a cell of them; nashd_gamut() lists them.
  %     'Methods'    all     Any of 'uniform', 'descent', 'fictitious_play', 'regret_match',
  %                          'ts_solve', 'auto'.
  %     'Output'     ''      A folder for CSV files and PNG figures. An interrupted run resumes
  %                          from it; one made with other settings is refused.
  %     'Workers'    1       Processes to use. More than one needs the Octave package parallel.
  %     'Shard'      [1 1]   [k n] runs the kth of n shares into Output. A last call without
  %                          'Shard' merges them.
  %     'Display'    'iter'  Progress and tables; 'final' for the tables alone; or 'off'.
  %
  %   R is as in nashd_experiment_random. Its groups are named by figure and class, such as
  %   '2b/CongestionGame'.
  %
  %   Example:
  %     R = nashd_experiment_gamut('Instances', 3, 'Classes', {'Chicken', 'MajorityVoting'});
  %     U = eval(R.game{end, 1});
  %
  %   See also nashd_experiment_random, nashd_gamut, nashd_solve.

  classes = nashd_gamut();
  compared = {'uniform', 'descent', 'fictitious_play', 'regret_match', 'ts_solve', 'auto'};
  options = experiment_options('nashd_experiment_gamut', varargin, ...
                               struct('Figures', {{'2a', '2b'}}, 'Methods', {compared}, ...
                                      'Classes', {{classes.name}}));
  classes = classes(ismember({classes.name}, options.Classes));
  many = classes(strcmp({classes.players}, 'n'));
  figures = struct('name', {'2a', '2b'}, ...
                   'title', {'GAMUT games of 2 players', 'GAMUT games of 3 to 5 players'}, ...
                   'style', 'rows', ...
                   'methods', {compared, setdiff(compared, {'ts_solve'})}, ...
                   'groups', {class_groups('2a', classes, [2, 2], [2, 5]), ...
                              class_groups('2b', many, [3, 5], [3, 5])});
  R = experiment_run('gamut', figures, options);
end

function groups = class_groups(figure_name, classes, players, actions)
  groups = [];
  for k = 1:numel(classes)
    kind = struct('class', classes(k), 'players', players, 'actions', actions);
    groups = [groups, struct('name', [figure_name, '/', classes(k).name], ...
                             'label', classes(k).name, ...
                             'payoffs', mean(players) * mean(actions)^mean(players), ...
                             'draw', @draw_game, 'kind', kind)];
  end
end

function [U, call] = draw_game(kind, seed)
  % With -normalize, nashd_gamut draws a constant game again, as GAMUT would refuse it.
  command = sprintf(['-g %s%s -random_params -normalize -min_payoff 0 -max_payoff 1 ', ...
                     '-random_seed %d'], kind.class.name, draw_size(kind, seed + 1), seed);
  U = nashd_gamut(command);
  call = sprintf('nashd_gamut(''%s'')', command);
end

function words = draw_size(kind, seed)
  restore_random = seed_random(seed);
  players = randi(kind.players);
  actions = randi(kind.actions, 1, players);
  clear('restore_random');

  words = '';
  if strcmp(kind.class.players, 'n')
    words = sprintf(' -players %d', players);
  end
  if strcmp(kind.class.actions, 'm')
    words = [words, sprintf(' -actions %d', actions(1))];
  elseif strcmp(kind.class.actions, 'm1..mn')
    words = [words, ' -actions', sprintf(' %d', actions)];
  end
  % Where the actions are subsets, these choices keep their number in range.
  subsets = struct('CongestionGame', ' -facilities 2', 'GreedyGame', ' -set_size 2', ...
                   'SimpleInspectionGame', sprintf(' -set_size %d -max_r 1 -max_b 1', actions(1)));
  if isfield(subsets, kind.class.name)
    words = [words, subsets.(kind.class.name)];
  end
end

%!test
%! R = nashd_experiment_gamut('Instances', 2, 'Classes', 'Chicken', 'Figures', '2a', ...
%!                            'Display', 'off');
%! assert(R.mean(strcmp(R.methods, 'auto')), 0, 1e-9);
