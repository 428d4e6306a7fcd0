% nashd_enumerate with two players, and its arguments.

%!function table = equilibria(varargin)
%!  [E, info] = nashd_enumerate(varargin{:});
%!  assert(info.complete);
%!  table = profile_rows(E);
%!endfunction

%!function linked = linked_by_shared_strategies(E)
%!  same = @(i) squeeze(all([E{:, i}] == permute([E{:, i}], [1 3 2]), 1));
%!  linked = same(1) | same(2);
%!  for k = 1:ceil(log2(rows(E)))
%!    linked = linked * linked > 0;
%!  end
%!endfunction

%!testif ; has_lrslib()
%! % A degenerate game whose equilibria are a segment and a point.
%! [E, info] = nashd_enumerate([3 3; 2 5; 0 6], [3 3; 2 6; 3 1]);
%! assert(profile_rows(E), [0 1/3 2/3 1/3 2/3; 1 0 0 2/3 1/3; 1 0 0 1 0]);
%! on_segment = cellfun(@(x) x(1) == 1, E(:, 1));
%! assert(info.components, 2 - on_segment);
%! assert(info.payoffs, [4 8/3] + on_segment * [-1 1/3], 1e-14);
%! assert({info.complete, info.status, info.method, info.continuum}, ...
%!        {true, 'complete', 'exact', true});
%! assert(info.eps, zeros(3, 1), 1e-14);

%!testif ; has_lrslib() && ~isempty(getenv('NASHD_CORPUS'))
%! games = corpus_games('gambit', 'reported');
%! games = games([games.extreme] >= 0);
%! assert(numel(games) > 60);
%! for game = games
%!   [E, info] = nashd_enumerate(game.U);
%!   assert({game.name, rows(E), info.complete}, {game.name, game.extreme, true});
%!   assert(sum(all(cellfun(@nnz, E) == 1, 2)), game.pure);
%!   for k = 1:rows(E)
%!     assert(reference_regret(game.U, E(k, :)) < 1e-14);
%!   end
%! end

%!testif ; has_lrslib() && ~isempty(file_in_path(getenv('PATH'), 'lrsnash'))
%! kinds = {'tied', 'win_lose', 'repeated', 'constant_player', 'constant_sum', 'symmetric', ...
%!          'random'};
%! for seed = 1:140
%!   actions = 2 + mod([seed, floor(seed / 3)], [5 6]);
%!   if seed > 133 && mod(seed, 7) ~= 3
%!     actions = [9 9];
%!   end
%!   U = seeded_game(kinds{1 + mod(seed, 7)}, actions, seed);
%!   [A, B] = deal(round(12 * U{1}), round(12 * U{2}));
%!   [E, info] = nashd_enumerate(A, B);
%!   assert(profile_rows(E), profile_rows(reference_lrsnash(A, B)), 1e-15);
%!   assert(info.components == info.components.', linked_by_shared_strategies(E));
%! end

%!testif ; has_lrslib()
%! % Coordination has an equilibrium for each subset, and indifference one for each pair of actions.
%! [E, info] = nashd_enumerate(eye(9), eye(9));
%! assert({rows(E), info.components, info.continuum}, {511, (1:511).', false});
%! [E, info] = nashd_enumerate(zeros(30, 20), ones(30, 20));
%! assert({rows(E), info.components}, {600, ones(600, 1)});

%!testif ; has_lrslib()
%! % Ties survive every change of unit that rounds the payoffs.
%! maps = {@(u) u / 10, @(u) u * 0.1, @(u) u / 3, @(u) u / 7 + 0.1, @(u) u * pi};
%! units = {@(u) u, @(u) 1e15 * u, @(u) 1e-12 * u, @(u) 1e12 + u, @(u) -1e9 + u, @(u) 1e300 * u, ...
%!          @(u) 1e-300 * u};
%! for seed = 1:12
%!   U = cellfun(@(u) floor((3 + mod(seed, 4)) * u), nashd_random([4 5], 'Seed', seed), ...
%!               'UniformOutput', false);
%!   expected = equilibria(U{:});
%!   for map = maps
%!     for unit = units
%!       assert(equilibria(unit{1}(map{1}(U{1})), unit{1}(map{1}(U{2}))), expected);
%!     end
%!   end
%! end

%!testif ; has_lrslib()
%! % From 2^52 on, thirds are rounded to whole numbers; whole numbers close together stay exact.
%! [A, B] = deal([14 20; 20 14; 18 16], [1 0; 0 1; 1 1]);
%! assert(equilibria(1e15 * (A / 3), B), equilibria(A, B));
%! assert(equilibria(2^52 + A, B), equilibria(A, B));

%!testif ; has_lrslib()
%! % The third row ties with the even mixture of the others, whatever stands beside it.
%! B = [1 0 0; 0 1 0; 1 1 2];
%! whole = equilibria([1 3 9; 3 1 0; 2 2 0], B);
%! for far = [pi, 1e9 / 7, 1e200]
%!   found = equilibria([0.1 0.3 far; 0.3 0.1 0; 0.2 0.2 0], B);
%!   assert(found(:, 1:3), whole(:, 1:3));
%! end
%! B = [1 0; 0 1; 1 1];
%! assert(rows(equilibria([20.8021711 84.85714286; 84.85714286 20.8021711; ...
%!                         52.82965698 52.82965698], B)), rows(equilibria([1 3; 3 1; 2 2], B)));

%!testif ; has_lrslib()
%! % With TieTol 0, unequal payoffs stay unequal: the second row dominates, unless there is a tie.
%! pairs = [1, 1 + eps; 0.3, 0.1 + 0.2; 1e15, 1e15 + 1; 1e12, 1e12 + 2^-13; 0, 1e-300; 0, 5e-324];
%! for pair = pairs.'
%!   assert(rows(equilibria([pair(1) 0; pair(2) 1], eye(2), 'TieTol', 0)), 1);
%!   assert(rows(equilibria([pair(1) 0; pair(1) 1], eye(2))), 3);
%!   % Here nothing is dominated, and a tie would leave the column player's strategy pure.
%!   E = nashd_enumerate([pair(2) 0; pair(1) 1], [0 1; 1 0], 'TieTol', 0);
%!   assert(rows(E) == 1 && all(E{2} > 0));
%! end
%! % Nor is a near tie with a mixture made exact.
%! B = [0 1; 1 0; 1 1];
%! for A = {[1 0; 0 1; 0.5 0.5] - [0; 0; 1e-14], [2e15 0; 0 2e15; 1e15 1e15] - [0; 0; 1]}
%!   assert(equilibria(A{1}, B), [1/2 1/2 0 1/2 1/2]);
%! end

%!testif ; has_lrslib()
%! % A generic game has an odd number of equilibria, and they hold for the payoffs as given.
%! for kind = {'random', 'huge', 'tiny', 'offset', 'wide'}
%!   for seed = 1:8
%!     U = seeded_game(kind{1}, [5 7], seed);
%!     E = nashd_enumerate(U);
%!     assert(mod(rows(E), 2), 1);
%!     assert(max(arrayfun(@(k) reference_regret(U, E(k, :)), 1:rows(E))) < 1e-14);
%!   end
%! end
%! assert(equilibria(realmax * [1 -1; -1 1], 5e-324 * [0 1; 1 0]), [1 1 1 1] / 2);

%!testif ; has_lrslib()
%! % Constant-sum, lopsided and dominance-solvable games may be far larger than others.
%! A = nashd_random([40 40]){1};
%! [E, info] = nashd_enumerate(A, -A);
%! assert(info.complete && rows(E) == 1 && reference_regret({A, -A}, E) < 1e-14);
%! A = round(2^52 * A) / 2^52;
%! A(1) = 0.7;  % a short decimal, unlike 1 - 0.7
%! [~, info] = nashd_enumerate(A, 1 - A);
%! assert(info.complete);
%! U = nashd_random([2000 3]);
%! assert(equilibria(U{:}), sortrows(equilibria(U{2}.', U{1}.')(:, [4:2003, 1:3])));
%! A = (1:600).' - 2 * (1:600);
%! assert(equilibria(A, A.'), double([1:600, 1:600] == 600));

%!testif ; has_lrslib()
%! [A, B] = deal([3 0; 0 2], [2 0; 0 3]);
%! E = nashd_enumerate(A, B);
%! assert(nashd_enumerate({int8(A), sparse(B)}), E);
%! assert(nashd_enumerate(cat(3, A, B), struct('maxtime', 10)), E);
%! assert(nashd_enumerate(5, 7), {1, 1});
%! assert(nashd_enumerate([1 2 3], [4 0 4]), {1, [1; 0; 0]; 1, [0; 0; 1]});

%!testif ; has_lrslib()
%! [E, info] = nashd_enumerate(eye(40), eye(40), 'MaxCount', 820);
%! assert({rows(E), info.complete, info.status}, {820, false, 'max_count'});
%! assert([E{1:40, 1}], full(eye(40)));
%! assert(cellfun(@nnz, E(41:end, :)), repmat(2, 780, 2));
%! [~, info] = nashd_enumerate(nashd_random([60 60]), 'MaxTime', 0.05);
%! assert({info.complete, info.status}, {false, 'time_limit'});
%! [E, info] = nashd_enumerate(eye(2), eye(2), 'MaxTime', 0);
%! assert({size(E), info.complete}, {[0 2], false});
%! [E, info] = nashd_enumerate(eye(2), eye(2), 'MaxCount', 0);
%! assert({size(E), info.complete}, {[0 2], false});

%!testif ; has_lrslib()
%! % Zero-sum Blotto, 5 coins on 4 fields: any two of 113 extreme maximin strategies.
%! [a, b, c, d] = ndgrid(0:5);
%! splits = [a(:), b(:), c(:), d(:)](a + b + c + d == 5, :);
%! A = sum(sign(permute(splits, [1 3 2]) - permute(splits, [3 1 2])), 3);
%! [E, info] = nashd_enumerate(A, -A);
%! X = unique([E{:, 1}].', 'rows');
%! assert({rows(X), rows(unique(cell2mat(E.').', 'rows')), nnz(any(X))}, {113, 113^2, 24});
%! assert(unique([E{:, 2}].', 'rows'), X);
%! assert(min(min(X * A)) > -1e-14);
%! assert(info.complete && rows(E) == 113^2 && all(info.components == 1));

%!testif ; has_lrslib() && ~isempty(file_in_path(getenv('PATH'), 'lrsnash'))
%! % Win, draw and loss tables have faces of fewer dimensions than columns.
%! for seed = 1:30
%!   U = cellfun(@(u) round(u.^3), nashd_random([8 9], 'Seed', seed), 'UniformOutput', false);
%!   A = U{1} - U{2};
%!   for B = {-A, U{2}}
%!     assert(equilibria(A, B{1}), profile_rows(reference_lrsnash(A, B{1})), 1e-15);
%!   end
%! end

%!testif ; has_lrslib() && ~isempty(getenv('NASHD_CORPUS'))
%! A = dlmread(fullfile(getenv('NASHD_CORPUS'), 'games', 'meta', 'rrps.csv'));
%! [E, info] = nashd_enumerate(A, A.', 'MaxTime', 1);
%! assert(info.status, 'time_limit');
%! assert(any(all(abs(profile_rows(E) - profile_rows(nashd_solve(A, A.'))) < 1e-7, 2)));

%!testif ; has_lrslib() && ~isempty(file_in_path(getenv('PATH'), 'prlimit'))
%! % Under ever looser limits on memory, the call is refused until it succeeds.
%! [status, output] = run_octave({
%!     'A = nashd_random([75 75]){1}; nashd_enumerate(A(1:9, 1:9), -A(1:9, 1:9)); inv(rand(300));'
%!     'limit = @(bytes) system(sprintf(''prlimit --pid %d --as=%s:'', getpid(), bytes));'
%!     'for spare = 2.^(18:0.5:27)'
%!     '  limit(sprintf(''%.0f'', memory_status(''VmSize'') + spare));'
%!     '  try, E = nashd_enumerate(A, -A, ''MaxTime'', Inf); disp(''listed''); break'
%!     '  catch failure, disp(failure.identifier); end'
%!     'end'}, {fileparts(which('nashd_enumerate')), fileparts(which('memory_status'))});
%! assert(status, 0);
%! assert(regexp(output, 'nashd:outOfMemory\s+listed', 'once') > 0);

%!testif ; has_lrslib()
%! try
%!   nashd_enumerate(nashd_random([300 300]));
%!   failure.identifier = '';
%! catch failure
%! end
%! assert(failure.identifier, 'nashd:tooLarge');

%!warning id=nashd:incomplete nashd_enumerate(zeros(2, 2, 2, 3), 'MaxCount', 2);
%!warning id=nashd:incomplete nashd_enumerate(zeros(2, 2, 2, 3), 'MaxTime', 0);
%!error id=nashd:badGame nashd_enumerate()
%!error id=nashd:badGame nashd_enumerate(eye(2))
%!error id=nashd:badGame nashd_enumerate([1 NaN], [1 2])
%!error id=nashd:badOption nashd_enumerate({1}, 'MaxCount', 1.5)
%!error id=nashd:badOption nashd_enumerate({1}, 'MaxTime', -1)
%!error id=nashd:badOption nashd_enumerate({1}, 'Method', 'lrs')
%!error id=nashd:badOption nashd_enumerate({1}, 'Seed', -1)
%!error id=nashd:badOption nashd_enumerate({1}, 'Tol', 1)
%!error id=nashd:badOption [a, b, c] = nashd_enumerate({1})
