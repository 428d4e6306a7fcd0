function [V, kept, info] = nashd_dominance(varargin)
  % NASHD_DOMINANCE  Remove dominated actions until none is left.
  %
  %   [V, kept, info] = nashd_dominance(U)
  %   [V, kept, info] = nashd_dominance(U, name, value, ...)
  %
  %   U is a game in any form that nashd_solve takes. kept{i} is a row of player i's surviving
  %   action numbers, and V is the reduced game, a 1-by-N cell with V{i} = U{i}(kept{:}).
  %   A symmetric or network game is taken as nashd_expand(U), with an entry per player.
  %
  %   An action is strictly dominated if another action, or a mixture of others, pays more against
  %   every surviving profile of the other players. Removing such actions loses no equilibrium.
  %
  %   Options, as name/value pairs or a struct:
  %     Weak     false  also remove an action if another never pays less and sometimes pays more.
  %                     This can lose equilibria. Each round removes all such actions of all
  %                     players at once. Duplicate actions do not dominate each other.
  %     Mixed    true   let mixtures dominate; false compares single actions only
  %     MaxTime  60     seconds
  %     TieTol   []     payoffs that differ only by rounding are tied, as in nashd_pure; 0
  %                     compares single actions exactly
  %
  %   Fields of info:
  %     status  'converged' when no dominated action is left; otherwise 'time_limit', or 'stalled'
  %             when rounding left a comparison undecided
  %     time    seconds
  %
  %   Whatever the status, each removed action was dominated. Unless it is 'converged', a call
  %   without info warns with nashd:incomplete.
  %
  %   Example:
  %     A = [3 0; 0 3; 1 1];
  %     B = [1 0; 1 0; 0 5];
  %     [V, kept] = nashd_dominance(A, B);
  %     fprintf('row %d and column %d survive\n', kept{:});
  %
  %   See also nashd_solve, nashd_pure, nashd_correlated.
  not_built('nashd_dominance');
end

%!test
%! [~, kept] = nashd_dominance([3 0; 0 3; 1 1], [1 0; 0 1; 0 0]);
%! assert(kept, {[1 2], [1 2]});
