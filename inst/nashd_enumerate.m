function [E, info] = nashd_enumerate(varargin)
  % List the Nash equilibria of a game: all extreme ones for two players, many for more.
  %
  %   [E, info] = nashd_enumerate(U)
  %   [E, info] = nashd_enumerate(A, B)
  %   [E, info] = nashd_enumerate(..., name, value, ...)
  %
  %   U is a game in any form that nashd_solve takes. E is a K-by-N cell with an equilibrium in
  %   each row: E(k, :) is a profile, and E{k, i} is player i's strategy, a column.
  %
  %   Two players: every extreme equilibrium, in exact arithmetic, also where payoffs are tied.
  %   Every other equilibrium is a mixture of these. Payoffs such as 0.1 and 1/3 are read as the
  %   fractions that they stand for, at any scale. This needs lrslib (Debian: liblrs-dev) when
  %   nashd is built. The method, after Avis, Rosenberg, Savani and von Stengel (2010), also serves
  %   any game in which at most two players have a choice once strictly dominated actions are gone.
  %
  %   Otherwise: all pure equilibria, then the distinct mixed ones that a search over supports and
  %   from many starts finds, each with a regret of at most 1e-12 of the player's payoff range. A
  %   continuum of equilibria is represented by a few of its points.
  %
  %   A game from nashd_symmetric is searched for its symmetric equilibria, and E has a column per
  %   role. A network is expanded to its full table.
  %
  %   Options:
  %     MaxTime   seconds after which to return what has been found (60)
  %     MaxCount  how many equilibria to stop at (Inf)
  %     Method    'auto', or 'search' to search even a two-player game ('auto')
  %     Seed      seed of the search; the caller's random state is untouched (0)
  %     Symmetric true lists only equilibria in which interchangeable players share a strategy;
  %               it is an error if there are no such players (false)
  %     TieTol    0 keeps unequal payoffs unequal. By default, those that differ only by rounding
  %               are tied, as in nashd_pure.
  %
  %   Fields of info:
  %     complete    true only if it is proven that E holds every extreme equilibrium
  %     status      'complete', 'searched' (the search ended by itself), 'time_limit' or 'max_count'
  %     method      'exact' or 'search'
  %     components  K-by-1 group numbers 1, 2, ...: two equilibria share a number if a path of
  %                 equilibria joins them. Empty after a search, which cannot tell.
  %     continuum   true if the game was seen to have infinitely many equilibria
  %     eps         K-by-1, the largest gain from deviating, in the units of U
  %     payoffs     K-by-N expected payoffs
  %     time        seconds
  %
  %   If a limit cuts the list short and info was not asked for, the warning nashd:incomplete says
  %   so. A list that MaxTime cuts short holds the equilibrium that nashd_solve finds in that time,
  %   which need not be extreme. A two-player game too large for exact arithmetic raises
  %   nashd:tooLarge.
  %
  %   Example:
  %     A = [3 3; 2 5; 0 6];
  %     B = [3 3; 2 6; 3 1];
  %     [E, info] = nashd_enumerate(A, B);
  %     nashd_show(A, B, E)
  %     connected_to_first = E(info.components == 1, :);
  %
  %   See also nashd_solve, nashd_pure, nashd_show.
  not_built('nashd_enumerate');
end

%!demo
%! % The battle of the sexes has two pure equilibria and a mixed one.
%! U = {[3 0; 0 2], [2 0; 0 3]};
%! nashd_show(U, nashd_enumerate(U))

%!test
%! E = nashd_enumerate([3 0; 0 2], [2 0; 0 3], 'Method', 'search');
%! assert(sort(cellfun(@(strategy) strategy(1), E(:, 1))), [0; 0.6; 1], 1e-9);
