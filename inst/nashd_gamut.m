function [U, parameters] = nashd_gamut(varargin)
  % NASHD_GAMUT  Generate a game from one of the 35 GAMUT classes.
  %
  %   U = nashd_gamut(class, name, value, ...) returns a game of the named class as a 1-by-N cell
  %   of payoff arrays. The names are GAMUT's, in any letter case, and may come in a struct.
  %   Parameters left unset are drawn as GAMUT's -random_params draws them, except 'players' and
  %   'actions', which are never drawn. A nested list (graph_params, func_params, ...) is a cell
  %   of pairs, a struct, or text such as '[ -nodes 4 ]'.
  %
  %   U = nashd_gamut('-g class -name value ...') takes GAMUT's own command line, which pairs may
  %   follow. Unset parameters are then drawn only under -random_params. -output and -f are
  %   accepted and ignored: no file is written; use nashd_write for that.
  %
  %   [U, parameters] = nashd_gamut(...) also returns the class's parameters, given or drawn.
  %
  %   nashd_gamut() lists the classes with their sizes and parameters. classes = nashd_gamut()
  %   returns that list as a struct array with fields name, players, actions and parameters.
  %
  %   Options of every class:
  %     'Seed'           0      The same seed gives the same game, and the caller's random state
  %                             is untouched. 'random_seed' means the same. The distributions are
  %                             GAMUT's, but Java's random stream is not reproduced.
  %     'random_params'  true   Draw unset parameters (false on a command line).
  %     'normalize'      false  Map the whole game, by one map for all players, onto
  %     'min_payoff'     0      [min_payoff, max_payoff]. A command line must give both ends.
  %     'max_payoff'     1
  %     'int_payoffs'    false  Then replace each payoff u by floor(int_mult * u + 1/2).
  %     'int_mult'       10000
  %
  %   A draw on which GAMUT would write Inf or NaN is drawn again. Bad parameters raise
  %   nashd:badOption, and a game that cannot be held raises nashd:tooLarge before it is
  %   generated. Should memory run out all the same, the error is nashd:outOfMemory.
  %
  %   Reference: Nudelman, Wortman, Shoham and Leyton-Brown, Run the GAMUT (AAMAS 2004).
  %
  %   Example:
  %     U = nashd_gamut('CovariantGame', 'players', 3, 'actions', 4, 'r', -0.2, 'Seed', 1);
  %     V = nashd_gamut('-g CovariantGame -players 3 -actions 4 -r -0.2 -random_seed 1');
  %     isequal(U, V)
  %     [U, drawn] = nashd_gamut('PolymatrixGame', 'players', 4, 'actions', 3, 'graph', 'StarGraph')
  %
  %   See also nashd_random, nashd_solve, nashd_write, nashd_experiment_gamut.

  if nargin == 0
    classes = rmfield(gamut_classes(), 'rule');
    if nargout == 0
      print_classes(classes);
    else
      U = classes;
    end
    return
  end

  request = gamut_request(varargin);
  restore_random = seed_random(request.seed);
  try
    [U, p] = gamut_generate(request.class, request.list, request.mode, ...
                            @(game) rescale(game, request));
  catch failure
    rethrow_identified(failure, 'nashd_gamut', 'ask for fewer players or actions');
  end
  parameters = rmfield(p, 'mode');
  clear('restore_random');
end

function U = rescale(U, request)
  % A constant game becomes 0/0 here, which makes gamut_generate draw again.
  if request.normalize
    % Halves keep hi - lo finite when the payoffs are near realmax.
    lo = min(cellfun(@(u) min(u(:)), U)) / 2;
    hi = max(cellfun(@(u) max(u(:)), U)) / 2;
    for i = 1:numel(U)
      share = (U{i} / 2 - lo) / (hi - lo);
      U{i} = (1 - share) * request.min_payoff + share * request.max_payoff;
    end
  end
  if request.int_payoffs
    for i = 1:numel(U)
      U{i} = floor(request.int_mult * U{i} + 1 / 2);
    end
  end
end

function print_classes(classes)
  layout = '%-24s %-8s %-10s %s\n';
  fprintf(layout, 'Class', 'Players', 'Actions', 'Other parameters');
  for entry = classes
    fprintf(layout, entry.name, entry.players, entry.actions, strjoin(entry.parameters, ' '));
  end
  fprintf(['\nn is ''players''. m is ''actions'': one count, or one for each player where ', ...
           'm1..mn is shown.\nF is ''facilities''. Subsets are those of 1..set_size.\n']);
end

%!test
%! U = nashd_gamut('RandomZeroSum', 'actions', [3 4]);
%! assert(U{1} + U{2}, zeros(3, 4));
