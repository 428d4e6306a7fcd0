function [eps, regrets, deviations] = nashd_regret(varargin)
  % NASHD_REGRET  How far a profile is from a Nash equilibrium.
  %
  %   [EPS, REGRETS, DEVIATIONS] = NASHD_REGRET(U, SIGMA)
  %
  %   U is a game in any form that NASHD_SOLVE takes, and SIGMA a cell of N probability
  %   vectors, each summing to 1 within 1e-6. DEVIATIONS{i}(a) is the payoff of player i
  %   from action a when the others follow SIGMA. REGRETS(i) is what player i gains by
  %   the best of them, and EPS is the largest regret. All are in the units of U.
  %
  %   For a game from NASHD_SYMMETRIC, each has an entry per role, and the regret is what
  %   one member gains by deviating alone.
  %
  %   Example:
  %     A = [3 0; 0 2];
  %     B = [2 0; 0 3];
  %     [eps, regrets] = nashd_regret(A, B, {[0.5 0.5], [0.4 0.6]})
  %
  %   See also NASHD_SOLVE, NASHD_DISTANCE, NASHD_SHOW.
  not_built('nashd_regret');
end

%!test
%! [gain, regrets] = nashd_regret([3 0; 5 1], [3 4; 0 1], {[1 0], [1 0]});
%! assert({gain, regrets}, {2, [2 1]});
