function [sigma, eps, info] = ts_solve(varargin)
  % TS_SOLVE  Approximate an equilibrium of a two-player game by the Tsaknakis-Spirakis algorithm.
  %
  %   [sigma, eps, info] = ts_solve(A, B)
  %   [sigma, eps, info] = ts_solve(U, name, value, ...)
  %
  %   A and B are the players' m-by-n payoffs; rows are player 1's actions in both. U is {A, B} or
  %   cat(3, A, B), or a symmetric or network game of two players. sigma is a 1-by-2 cell of
  %   probability columns, and eps is the most that a player gains by deviating, in the units of U.
  %
  %   Each iteration equalises the two regrets, finds the steepest descent of the larger one by a
  %   linear program, and searches along it. At a stationary point, the program's duals give a
  %   second, adjusted point, and the better of the two is returned. Each player's regret is then
  %   at most 0.33934 + Delta times that player's payoff range, and usually far less. For an exact
  %   equilibrium, or more players, use nashd_solve.
  %
  %   Options, as name/value pairs or a struct:
  %     Delta      0.001    the slack in best replies and in stationarity, as a share of the payoff
  %                         range; values below 1e-10 act as 1e-10
  %     Tol        0        stop when each regret is at most Tol times its player's payoff range
  %     MaxIter    Inf      iterations
  %     MaxTime    Inf      seconds
  %     Start      uniform  the first profile, a cell like sigma
  %     Seed       0        has no effect, as the method is deterministic
  %     Display    'off'    'final' or 'iter'
  %     History    false    keep each iteration's eps in info.history
  %     OutputFcn  none     stop = f(sigma, values, state), called after each iteration
  %
  %   Fields of info:
  %     status          'converged' within Tol, 'stalled' at a stationary point above Tol, or
  %                     'max_iter', 'time_limit' or 'stopped'
  %     method          'ts_descent' or 'ts_adjustment', whichever produced sigma
  %     stationary_eps  eps of the stationary point
  %     adjusted_eps    eps of the adjusted point. Both are NaN if the run ended before reaching a
  %                     stationary point, and the bound above then does not apply.
  %     iterations, time, payoffs, regrets, history  as in nashd_solve
  %
  %   H. Tsaknakis and P. G. Spirakis, An optimization approach for approximate Nash equilibria,
  %   Internet Mathematics 5(4), 2008.
  %
  %   Example:
  %     U = nashd_random([10 10], 'Seed', 1);
  %     [sigma, gain, info] = ts_solve(U);
  %     fprintf('eps %.4f after %d iterations\n', gain, info.iterations);
  %
  %   See also nashd_solve, fictitious_play, regret_match, nashd_regret.
  not_built('ts_solve');
end

%!test
%! A = [3 -1; -2 1];
%! assert(ts_solve(A, -A), {[3; 4] / 7, [2; 5] / 7}, 0.01);
