% The default method of nashd_solve and its stages, checked by plain .m code.

%!function info = solved(U, varargin)
%!  [sigma, ~, info] = nashd_solve(U, varargin{:});
%!  assert(info.status, 'converged');
%!  assert(reference_regret(U, sigma) <= 1e-9);
%!endfunction

%!testif ; ~isempty(getenv('NASHD_CORPUS'))
%! games = corpus_games('gambit', 'reported');
%! assert(numel(games), 81);
%! for game = games
%!   solved(game.U);
%!   % The pure scan settles most of them, which would leave the hard stages untried.
%!   solved(game.U, 'Method', 'logit');
%!   if numel(game.U) == 2
%!     solved(game.U, 'Method', 'lemke_howson');
%!   end
%! end

%!test  % make sweep runs 5,000
%! stages = sweep_games(1:780);
%! assert(all(ismember({'pure', 'small_support', 'lemke_howson', 'logit'}, stages)));

%!test  % closed forms
%! assert(nashd_solve([3 -1; -2 1], -[3 -1; -2 1]), {[3; 4] / 7, [2; 5] / 7}, 1e-14);
%! A = [0 -1 2; 1 0 -3; -2 3 0];
%! assert(nashd_solve({A, -A}), {[3; 2; 1] / 6, [3; 2; 1] / 6}, 1e-14);

%!test  % the one equilibrium is irrational (Nau, Gomez Canovas and Hansen 2004, section 4)
%! U = {cat(3, [3 0; 0 1], [1 0; 0 2]), cat(3, [0 2; 1 0], [0 1; 3 0]), ...
%!      cat(3, [2 0; 0 0], [0 0; 0 3])};
%! sigma = nashd_solve(U);
%! assert(sigma{2}(1), (-13 + sqrt(601)) / 24, 1e-9);

%!test  % a pure equilibrium comes back exactly
%! [sigma, eps, info] = nashd_solve([3 0; 5 1] / 10, [3 5; 0 1] / 10);
%! assert({sigma, eps, info.method, info.payoffs}, {{[0; 1], [0; 1]}, 0, 'pure', [0.1 0.1]});

%!test  % units and offsets change nothing, to the ends of the doubles
%! U = cellfun(@(u) round(64 * u) - 32, seeded_game('huge', [4 3 5], 2), 'UniformOutput', false);
%! U = cellfun(@(u) round(u / 1e15), U, 'UniformOutput', false);
%! expected = nashd_solve(U);
%! assert(any(cellfun(@(s) nnz(s) > 1, expected)));
%! for change = {@(u) u * 1e15, @(u) u * 1e-12, @(u) u + 1e12, @(u) u * 2 ^ -1060, ...
%!               @(u) (u - mean(u(:))) * (1.7e308 / max(abs(u(:) - mean(u(:)))))}
%!   [sigma, eps, info] = nashd_solve({change{1}(U{1}), U{2}, change{1}(U{3})});
%!   assert(sigma, expected, 1e-8);
%!   assert(isfinite([eps, info.payoffs]));
%! end

%!test  % large supports, lopsided sizes and many players
%! for actions = {[60 60], [12 12 12], [900 6], [3 700 2], [2 40 3 17], 2 * ones(1, 9)}
%!   solved(seeded_game('tiny', actions{1}, 1));
%!   solved(seeded_game('repeated', actions{1}, 2));
%! end
%! solved(seeded_game('tiny', [3, ones(1, 62), 4], 1));

%!test  % each stage alone names itself
%! U = nashd_random([6 5 4], 'Seed', 1);
%! U{1}(1) = 2;  U{2}(1) = 2;  U{3}(1) = 2;
%! for method = {'pure', 'small_support', 'logit'}
%!   assert(solved(U, 'Method', method{1}).method, method{1});
%! end
%! [~, eps, info] = nashd_solve(U, 'Method', 'adam');
%! [~, uniform_eps] = fictitious_play(U, 'MaxIter', 0);
%! assert(info.method, 'adam');
%! assert(eps < uniform_eps / 4);
%! [~, ~, info] = nashd_solve([1 0; 0 2], [0 1; 1 0], 'Method', 'pure');
%! assert({info.status, info.method}, {'stalled', 'start'});

%!test  % constant sums, in any units, go to the linear program; heavy ties do not hold up pivoting
%! U = seeded_game('constant_sum', [20 300], 1);
%! assert(solved({U{1}, 5 * U{2} + 2}).method, 'minimax');
%! assert(solved({[3 -1; -2 1], [-3 1; 2 -1]}, 'Method', 'minimax').method, 'minimax');
%! solved(U, 'Method', 'lemke_howson');

%!test  % the support search misses no two-by-two equilibrium
%! for seed = 1:60
%!   U = nashd_random([7 5], 'Seed', seed);
%!   exists = false;
%!   for rows = nchoosek(1:7, 2).'
%!     for columns = nchoosek(1:5, 2).'
%!       sigma = {zeros(7, 1), zeros(5, 1)};
%!       sigma{1}(rows) = [diff(U{2}(rows, columns).'); 1 1] \ [0; 1];
%!       sigma{2}(columns) = [diff(U{1}(rows, columns)); 1 1] \ [0; 1];
%!       exists = exists || (all(vertcat(sigma{:}) >= 0) && nashd_regret(U, sigma) < 1e-12);
%!     end
%!   end
%!   [~, eps, ~] = nashd_solve(U, 'Method', 'small_support');
%!   assert(eps < 1e-12, exists);
%! end

%!test  % a start near an equilibrium leads to that one, ahead of the pure ones
%! [sigma, ~, info] = nashd_solve([3 0; 0 2], [2 0; 0 3], 'Start', {[0.59 0.41], [0.41 0.59]});
%! assert(sigma, {[0.6; 0.4], [0.4; 0.6]}, 1e-14);
%! assert(info.method, 'newton');

%!test  % a sweep keeps the unstable symmetric equilibrium, down to tiny probabilities
%! costs = [0.6:0.03:0.93, 0.931, 0.95:0.01:0.99, 1 - logspace(-2.1, -6, 12)];
%! for n = [2 3 5 9]
%!   entering = @(cost) fzero(@(p) -expm1(n * log1p(-p)) / (n * p) - cost, [1e-9 0.999], ...
%!                            optimset('TolX', 1e-16));
%!   volunteering = @(cost) 1 - cost ^ (1 / (n - 1));
%!   for model = {'entry', 'volunteer'; entering, volunteering}
%!     p = model{2}(costs(1));
%!     sigma = repmat({[p; 1 - p]}, 1, n);
%!     for cost = costs(2:end)
%!       sigma = nashd_solve(textbook_game(model{1}, n, cost), 'Start', sigma);
%!       assert(cellfun(@(s) s(1), sigma), repmat(model{2}(cost), 1, n), -1e-4);
%!     end
%!   end
%! end

%!test  % volunteers with different costs; the keenest one's probability falls to zero
%! sigma = repmat({[1; 0] + [-1; 1] * 0.5 ^ (1 / 3)}, 1, 4);
%! free = textbook_game('volunteer', 4, 0);
%! acting = cellfun(@minus, free, textbook_game('volunteer', 4, 1), 'UniformOutput', false);
%! for first_cost = 0.5:-0.002:0.354
%!   costs = [first_cost 0.5 0.5 0.5];
%!   U = arrayfun(@(i) free{i} - costs(i) * acting{i}, 1:4, 'UniformOutput', false);
%!   sigma = nashd_solve(U, 'Start', sigma);
%!   assert(cellfun(@(s) s(2), sigma), prod(costs) ^ (1 / 3) ./ costs, 1e-9);
%! end

%!test  % an inspection game with rare inspections, beside a safe pure equilibrium
%! sigma = {[1e-2; 0.99; 0], [0.5; 0.5; 0]};
%! for fine = logspace(2, 6, 30)
%!   A = [1 -1 -9; 0 0 -9; -9 -9 1];
%!   B = [1 - fine, 0, -9; 1 0 -9; -9 -9 1];
%!   sigma = nashd_solve(A, B, 'Start', sigma);
%!   assert(sigma, {[1 / fine; 1 - 1 / fine; 0], [0.5; 0.5; 0]}, 1e-10);
%! end

%!test  % an equilibrium with probabilities of all sizes is kept when it moves a little
%! for actions = {[4 4], [20 20], [4 4 4], 2 * ones(1, 7)}
%!   for seed = 1:15
%!     U = nashd_random(actions{1}, 'Seed', seed);
%!     [start, expected] = deal(seeded_profile(actions{1}, seed));
%!     for i = 1:numel(U)
%!       start{i} = start{i} .^ 3 / sum(start{i} .^ 3);
%!       expected{i} = start{i} .* (1 + 0.2 * cos(seed + (1:actions{1}(i)).'));
%!       expected{i} = expected{i} / sum(expected{i});
%!     end
%!     for i = 1:numel(U)
%!       payoffs = reference_deviations(U{i}, expected, i);
%!       U{i} = U{i} - reshape(payoffs, [ones(1, i - 1), actions{1}(i), 1]);
%!     end
%!     sigma = nashd_solve(U, 'Start', start);
%!     distance = @(x) norm(vertcat(x{:}) - vertcat(start{:}));
%!     assert(distance(sigma) <= distance(expected) + 1e-7);
%!   end
%! end

%!test  % noise on an unused action does not lead to a distant mixed equilibrium
%! assert(nashd_solve(eye(2), eye(2), 'Start', {[0.97 0.03], [0.96 0.04]}), {[1; 0], [1; 0]});

%!test  % the best profile so far is held, so more iterations never do worse
%! U = seeded_game('huge', [9 9 9], 4);
%! previous = Inf;
%! for iterations = 0:3:30
%!   [sigma, ~, info] = nashd_solve(U, 'MaxIter', iterations);
%!   assert({info.status, info.iterations}, {'max_iter', iterations});
%!   assert(reference_regret(U, sigma) <= previous);
%!   previous = reference_regret(U, sigma);
%! end

%!test  % a tolerance below rounding ends the search
%! [sigma, ~, info] = nashd_solve(seeded_game('tiny', [5 5 5], 1), 'Tol', 0, 'MaxIter', 5000);
%! assert(any(strcmp(info.status, {'stalled', 'converged'})));
%! assert(reference_regret(seeded_game('tiny', [5 5 5], 1), sigma) < 1e-14);

%!warning id=nashd:notConverged [~, ~] = nashd_solve(seeded_game('huge', [9 9 9], 4), 'MaxIter', 2);
%!test
%! lastwarn('');
%! [~, ~, ~] = nashd_solve(seeded_game('huge', [9 9 9], 4), 'MaxIter', 2);
%! [~, ~] = nashd_solve(seeded_game('huge', [9 9 9], 4), 'Method', 'descent', 'MaxIter', 2);
%! assert(lastwarn(), '');

%!error id=nashd:badOption nashd_solve(rand(2, 2, 2), 'Method', 'simplex')
%!error id=nashd:badOption nashd_solve(eye(2), eye(2), 'Method', 'minimax')
%!error id=nashd:badOption nashd_solve(rand(2, 2, 2), 'StepSize', 0.1)
%!error id=nashd:badOption nashd_solve(rand(2, 2, 2, 3), 'Method', 'lemke_howson')
