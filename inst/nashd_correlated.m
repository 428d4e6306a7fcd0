function [p, info] = nashd_correlated(varargin)
  % NASHD_CORRELATED  Find the correlated equilibrium with the highest welfare.
  %
  %   [p, info] = nashd_correlated(U)
  %   [p, info] = nashd_correlated(U, name, value, ...)
  %
  %   U is a game in any form that nashd_solve takes. p is an n1-by-...-by-nN array of
  %   probabilities. A mediator draws a profile from p and tells each player their own action, and
  %   no player expects to gain by playing another. Among such distributions, p maximises the sum
  %   of the players' expected payoffs, in the units of U. A symmetric or network game is taken as
  %   nashd_expand(U).
  %
  %   Options, as name/value pairs or a struct:
  %     Weights  ones(1, N)  maximise this weighted sum instead; -ones(1, N) finds the worst
  %                          equilibrium
  %     Coarse   false       a coarse correlated equilibrium: players may opt out only before
  %                          they are told their action
  %     MaxTime  60          seconds
  %
  %   Fields of info:
  %     status     'converged' when p is optimal and each regret is at most 1e-9 times its player's
  %                payoff range; otherwise 'time_limit', or 'stalled' by rounding
  %     objective  the weighted sum of payoffs
  %     payoffs    each player's expected payoff
  %     regrets    the most that each player expects to gain by deviating
  %     eps        the largest regret
  %     time       seconds
  %
  %   Unless the status is 'converged', p is the best equilibrium found, and a call without info
  %   warns with nashd:notConverged. If there was no time to find any, info.eps shows it.
  %
  %   Example:
  %     chicken = [6 2; 7 0];
  %     [p, info] = nashd_correlated(chicken, chicken.');
  %     disp(p);
  %     disp(info.payoffs);
  %
  %   See also nashd_solve, nashd_dominance, regret_match.
  not_built('nashd_correlated');
end

%!demo
%! % In the game of chicken, a traffic light pays more than any Nash equilibrium.
%! [p, info] = nashd_correlated([6 2; 7 0], [6 7; 2 0])

%!test
%! assert(nashd_correlated([6 2; 7 0], [6 7; 2 0]), [2 1; 1 0] / 4, 1e-9);
