function [d, grad] = nashd_distance(varargin)
  % NASHD_DISTANCE  The NashD distance of a profile from equilibrium, and its gradient.
  %
  %   [D, GRAD] = NASHD_DISTANCE(U, SIGMA)
  %
  %   U and SIGMA are as for NASHD_REGRET. D is the sum of all players' regrets, in the
  %   units of U, and is zero exactly at the Nash equilibria. GRAD{j}(a) is the
  %   derivative of D with respect to SIGMA{j}(a). Where best replies tie, it is the
  %   subgradient that belongs to the lowest of them.
  %
  %   For a game from NASHD_SYMMETRIC, D counts every member of a role, and GRAD{j} is the
  %   derivative when all members of role j move together.
  %
  %   Example:
  %     A = [1 -1; -1 1];
  %     [d, grad] = nashd_distance({A, -A}, {[0.7 0.3], [0.4 0.6]})
  %
  %   See also NASHD_REGRET, NASHD_SOLVE.
  not_built('nashd_distance');
end

%!test
%! assert(nashd_distance([3 0; 5 1], [3 4; 0 1], {[1 0], [1 0]}), 3);
