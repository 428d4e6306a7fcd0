function U = nashd_expand(varargin)
  % NASHD_EXPAND  The full table of a game.
  %
  %   U = NASHD_EXPAND(G)
  %
  %   G is a game in any form that NASHD_SOLVE takes. U is a 1-by-N cell, with
  %   U{i}(a1, ..., aN) the payoff of player i. The players of a symmetric game come
  %   role by role. A table that would not fit raises nashd:tooLarge. There are no options.
  %
  %   Example:
  %     G = nashd_symmetric(3, 2, @(C) [1 ./ (1 + C(:, 1)) - 0.4, 0 * C(:, 1)]);
  %     U = nashd_expand(G)
  %
  %   See also NASHD_SYMMETRIC, NASHD_NETWORK.
  not_built('nashd_expand');
end

%!test
%! assert(nashd_expand(nashd_symmetric(2, 2, @(C) C * [1 3; 2 4])), {[1 2; 3 4], [1 3; 2 4]});
