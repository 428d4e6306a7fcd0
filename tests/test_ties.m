% Rounding as ties in nashd_pure, nashd_dominance and nashd_enumerate. The reference is the same
% model in whole numbers, compared exactly.

%!function found = comparisons(U, varargin)
%!  found = {nashd_pure(U, varargin{:})};
%!  for weak = [false true]
%!    [~, found{end + 1}] = nashd_dominance(U, 'Weak', weak, 'Mixed', false, varargin{:});
%!  end
%!endfunction

%!function found = answers(U, varargin)
%!  found = comparisons(U, varargin{:});
%!  for weak = [false true]
%!    [~, found{end + 1}] = nashd_dominance(U, 'Weak', weak, varargin{:});
%!  end
%!  if numel(U) == 2 && has_lrslib()
%!    [E, info] = nashd_enumerate(U, varargin{:});
%!    found(end + (1:2)) = {profile_rows(E), info.complete};
%!  end
%!endfunction

%!function V = each(rule, U)
%!  V = cellfun(rule, U, 'UniformOutput', false);
%!endfunction

%!test
%! [a, b, c] = ndgrid(0:0.1:1);
%! margin = max(0, 1 - a - b - c) - 0.1;
%! U = {a .* margin, b .* margin, c .* margin};
%! [a, b, c] = ndgrid(0:10);
%! margin = max(0, 10 - a - b - c) - 1;
%! assert(nashd_pure(U), nashd_pure({a .* margin, b .* margin, c .* margin}, 'TieTol', 0));
%! assert(rows(nashd_pure(U)), 7);
%! assert(rows(nashd_pure(U, 'TieTol', 0)), 1);

%!test
%! changes = {@(u) u, @(u) 1e-200 * u, @(u) 1e-12 * u, @(u) pi * u, @(u) 1e9 * u, @(u) u - 100, ...
%!            @(u) u + 1e6, @(u) (u + 1e9) / 7, @(u) u + 1e12, @(u) 1e15 * u, @(u) 1e100 * u};
%! spoilt = 0;
%! for kind = market_game()
%!   for seed = 1:12
%!     players = [2 2 3 4](1 + mod(seed, 4));
%!     tick = [0.1, 1 / 3, 0.7](1 + mod(seed, 3));
%!     base = [0 3 100 0 1000](1 + mod(seed, 5));
%!     expected = answers(market_game(kind{1}, players, seed, 1, base), 'TieTol', 0);
%!     U = market_game(kind{1}, players, seed, tick, base);
%!     spoilt = spoilt + ~isequal(comparisons(U, 'TieTol', 0), expected(1:3));
%!     % In huge units, the dust of prices near 1000 ticks cannot be told from 0.1 on 1e12.
%!     for change = changes(1:end - 2 * (base == 1000))
%!       assert(isequal(answers(each(change{1}, U)), expected), '%s %d %s', kind{1}, seed, ...
%!              func2str(change{1}));
%!     end
%!   end
%! end
%! assert(spoilt >= 10);

%!test
%! % The search among three players. Which points stand for a continuum is left to rounding.
%! for kind = market_game()
%!   W = each(@(u) u(2:4, 2:4, 2:4), market_game(kind{1}, 3, 7, 1, 3));
%!   expected = sortrows(profile_rows(nashd_enumerate(W, 'TieTol', 0)) > 0);
%!   U = each(@(u) u(2:4, 2:4, 2:4), market_game(kind{1}, 3, 7, 0.1, 3));
%!   for change = {@(u) u, @(u) 1e15 * u, @(u) u + 1e12}
%!     E = nashd_enumerate(each(change{1}, U));
%!     assert(sortrows(profile_rows(E) > 0), expected);
%!     assert(max(arrayfun(@(k) reference_regret(W, E(k, :)), 1:rows(E))) <= 1e-12);
%!   end
%! end

%!test
%! % Dust is still found beside penalties, which may fill most of the table.
%! for kind = market_game()
%!   for seed = 1:9
%!     [W, U] = deal(market_game(kind{1}, 2, seed, 1, 3), market_game(kind{1}, 2, seed, 0.1, 3));
%!     draws = nashd_random(size(U{1}), 'Seed', seed);
%!     banned = draws{1} < [0.2 0.5 0.7](1 + mod(seed, 3));
%!     for penalty = {1e15, 1e15 * ceil(5 * draws{2}), realmax}
%!       ban = @(u) u .* ~banned - penalty{1} .* banned;
%!       assert(isequal(comparisons(each(ban, U)), comparisons(each(ban, W), 'TieTol', 0)));
%!     end
%!   end
%! end

%!test
%! % Real differences survive.
%! for seed = 1:30
%!   shape = 2 + mod([seed seed], 5);
%!   draws = nashd_random(shape, 'Seed', 100 + seed);
%!   banned = draws{1} < [0.2 0.5 0.85](1 + mod(seed, 3));
%!   grade = banned .* ceil(4 * draws{2});
%!   tenths = @(u) ceil(6 * u) / 10;
%!   for rule = {@(u) u .* ~banned - 1e15 * banned, @(u) 1e-6 * u .* ~banned - 1e15 * grade, ...
%!               @(u) ceil(6 * u) / 2 - 1e15 * banned, @(u) u .* ~banned + 1e15 * banned, ...
%!               @(u) 1e12 + tenths(u), @(u) (1e12 + tenths(u)) .* ~banned, ...
%!               @(u) (1e12 + tenths(u)) .* ~banned - 1e15 * banned, ...
%!               @(u) 1e12 * grade + tenths(u), ...
%!               @(u) 2^52 + ceil(6 * u), @(u) 1e-300 * u, @(u) 10.^(-4 * ceil(9 * u)), ...
%!               @(u) exp(-40 * u), @(u) ceil(6 * u) + 1e-12 * banned}
%!     U = each(rule{1}, nashd_random(shape, 'Seed', seed));
%!     assert(isequal(comparisons(U), comparisons(U, 'TieTol', 0)), '%s', func2str(rule{1}));
%!   end
%! end

%!test
%! % A contest has too many different payoffs for a grid, or for one band between dust and the rest.
%! [x, y] = ndgrid(1:400);
%! for prize = [420 720 1200]
%!   gain = (prize - x - y) .* x ./ (x + y);  % one rounding, so equal fractions are equal
%!   A = prize * 0.01 * (x * 0.01 ./ (x * 0.01 + y * 0.01)) - x * 0.01;
%!   expected = nashd_pure(gain, 0 * x, 'TieTol', 0);
%!   assert(rows(expected) > 400);
%!   assert(nashd_pure(A, 0 * x), expected);
%! end

%!test
%! % Ties with a mixture, under an offset and beside a penalty.
%! for offset = [0 1e12]
%!   A = offset + 0.1 * [1 7; 7 1; 3 5; 6 2];
%!   for table = {A, [A; -1e15 -1e15]}(1:2 - (offset > 0))
%!     [~, kept] = nashd_dominance(table{1}, 0 * table{1}, 'Weak', true);
%!     assert(kept{1}, 1:4);
%!   end
%! end

%!assert(nashd_pure({[0.3; 0.1 + 0.2]}), [1; 2])
%!assert(nashd_pure({[0.3 - 0.1 - 0.2; 0; -1]}), [1; 2])
%!assert(nashd_pure({[1e12 + 0.1 + 0.2; 1e12 + 0.3; 1e12]}), [1; 2])
%!assert(nashd_pure({[0.3; 0.1 + 0.2]}, 'TieTol', 0), 2)
%!assert(nashd_pure({[0; 9.5; 10; 8.9]}, 'TieTol', 0.1), [2; 3])
%!assert(nashd_pure({[-realmax; realmax; 0]}, 'TieTol', Inf), [1; 2; 3])
%!assert(nashd_dominance({[0; 9.5; 10; 8.9]}, 'TieTol', 0.1), {[9.5; 10]})
%!assert(nashd_enumerate({[0; 9.5; 10]}, 'TieTol', 0.1), {[0; 1; 0]; [0; 0; 1]})
%!error id=nashd:badOption nashd_pure({1}, 'TieTol', -1)
%!error id=nashd:badOption nashd_dominance({1}, 'TieTol', NaN)
%!error id=nashd:badOption nashd_enumerate({1}, 'TieTol', 'exact')
