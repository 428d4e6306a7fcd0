function G = nashd_network(scopes, tables, varargin)
  % NASHD_NETWORK  A game whose payoffs are sums of small tables.
  %
  %   G = NASHD_NETWORK(SCOPES, TABLES)
  %
  %   SCOPES and TABLES are cells with an entry per term. Term k pays player SCOPES{k}(1)
  %   the amount TABLES{k}(a, b, ...), where a, b, ... are the actions of the players
  %   SCOPES{k}, in that order. The table of a term with one player is a vector.
  %
  %   Terms of two players give a polymatrix game, one term per player gives a graphical
  %   game, and a player for each type gives a Bayesian game. Players are numbered from 1,
  %   and each must occur in some scope, which tells that player's number of actions.
  %
  %   G is a plain struct that goes wherever a game does, and can be saved and loaded.
  %   Tol refers to the range between the sums of a player's lowest and highest entries,
  %   taken for each own action. That is the exact payoff range if the player's terms
  %   share no other player, and otherwise at least as wide.
  %
  %   There may be a million players with ten million actions in all, and 64 players in
  %   a term. There are no options.
  %
  %   Example:
  %     % Around a ring of 101, each player wants to differ from the next.
  %     scopes = arrayfun(@(i) [i, 1 + mod(i, 101)], 1:101, 'UniformOutput', false);
  %     G = nashd_network(scopes, repmat({[0 2; 1 0]}, 1, 101));
  %     [sigma, eps] = nashd_solve(G);
  %
  %   See also NASHD_SYMMETRIC, NASHD_EXPAND, NASHD_SOLVE.
  if nargin < 2
    error('nashd:badGame', 'nashd_network: give a cell of scopes and a cell of tables');
  elseif nargin > 2
    error('nashd:badOption', ...
          'nashd_network: called with too many arguments; this function takes no options');
  end
  G = struct('kind', 'network', 'version', 1);
  G.scopes = scopes;
  G.tables = tables;
  take_game('nashd_network', {G});
end

%!demo
%! % Around a ring of five, each player wants to differ from the next. Not all can.
%! G = nashd_network({[1 2], [2 3], [3 4], [4 5], [5 1]}, repmat({[0 2; 1 0]}, 1, 5));
%! nashd_show(G, nashd_solve(G))

%!test
%! G = nashd_network({[1 2], [2 3], [3 1]}, repmat({[0 2; 1 0]}, 1, 3));
%! assert(nashd_solve(G), repmat({[2; 1] / 3}, 1, 3), 1e-9);

%!error id=nashd:badGame nashd_network({[1 2], [2 1]}, {eye(2), eye(3)})
