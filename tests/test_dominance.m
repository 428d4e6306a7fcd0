% Iterated dominance, against plain code and known games.

%!function dominated = is_dominated(payoffs, a, weak, mixed)
%!  % PAYOFFS has a row per action, on [0, 1].
%!  lead = payoffs([1:a - 1, a + 1:end], :) - payoffs(a, :);
%!  [k, s] = size(lead);
%!  dominated = any(all(lead > 0, 2) | (weak & all(lead >= 0, 2) & any(lead > 0, 2)));
%!  if mixed && k > 1 && ~dominated
%!    % Maximise the slack: one for all profiles, or under the weak rule one for each.
%!    slacks = {ones(s, 1), eye(s)}{1 + weak};
%!    n = size(slacks, 2);
%!    [~, best] = glpk([zeros(k, 1); ones(n, 1)], [lead', -slacks; ones(1, k), zeros(1, n)], ...
%!                     [zeros(s, 1); 1], zeros(k + n, 1), [], [repmat('L', 1, s), 'S'], [], -1, ...
%!                     struct('msglev', 0));
%!    dominated = best > 1e-8;
%!  end
%!endfunction

%!function kept = plain_elimination(U, weak, mixed)
%!  U = reference_unit_game(U);
%!  kept = arrayfun(@(i) 1:size(U{1}, i), 1:numel(U), 'UniformOutput', false);
%!  before = {};
%!  while ~isequal(kept, before)
%!    before = kept;
%!    for i = 1:numel(U)
%!      payoffs = permute(U{i}(before{:}), [i, 1:i - 1, i + 1:numel(U)])(:, :);
%!      kept{i}(arrayfun(@(a) is_dominated(payoffs, a, weak, mixed), 1:rows(payoffs))) = [];
%!    end
%!  end
%!endfunction

%!function removed = check_game(U)
%!  removed = zeros(2);
%!  for weak = [false true]
%!    for mixed = [false true]
%!      [V, kept, info] = nashd_dominance(U, 'Weak', weak, 'Mixed', mixed);
%!      assert(isequal(kept, plain_elimination(U, weak, mixed)));
%!      assert(info.status, 'converged');
%!      assert(isequal(V, cellfun(@(u) u(kept{:}), U, 'UniformOutput', false)));
%!      removed(1 + weak, 1 + mixed) = -numel([kept{:}]);
%!    end
%!  end
%!endfunction

%!function kept = survivors(A, varargin)
%!  % Player 1's actions against an indifferent opponent.
%!  [~, kept] = nashd_dominance(A, zeros(size(A)), varargin{:});
%!  kept = kept{1};
%!endfunction

%!test
%! removed = zeros(2);
%! for kind = setdiff(seeded_game(), {'wide'})
%!   for actions = {[4 4], [12 3], [2 9], [1 3], [9 2 2]}
%!     removed = removed + check_game(seeded_game(kind{1}, actions{1}, 2));
%!   end
%! end
%! % Each option made a difference.
%! assert(all(diff(removed) > 0) && all(diff(removed') > 0));

%!testif ; ~isempty(getenv('NASHD_CORPUS'))
%! for game = corpus_games('gambit', 'reported')
%!   if numel(game.U) > 1 && numel(game.U{1}) <= 200
%!     check_game(game.U);
%!   end
%! end

%!test
%! % Strict elimination loses no equilibrium: not even a correlated one can use a removed action.
%! removed = 0;
%! for seed = 1:60
%!   actions = {[8 3], [4 4], [7 2 2]}{1 + mod(seed, 3)};
%!   U = seeded_game({'random', 'tied', 'wide', 'offset'}{1 + mod(seed, 4)}, actions, seed);
%!   [~, kept] = nashd_dominance(U);
%!   for weights = [ones(1, numel(U)); -ones(1, numel(U))]'
%!     assert(sum(nashd_correlated(U, 'Weights', weights)(kept{:})(:)), 1, 1e-6);
%!   end
%!   removed = removed + sum(actions) - numel([kept{:}]);
%! end
%! assert(removed > 100);

%!test
%! % A mixture dominates, ties or falls short, at any scale and offset.
%! for change = {@(A) A, @(A) 1e15 * A, @(A) 1e-12 * A, @(A) 1e15 + A, @(A) 1e-320 * A, ...
%!               @(A) 2^1022 * (A - 2), @(A) A .* [1e15, 1e-12, 1]}
%!   assert(survivors(change{1}([4 0 4; 0 4 4; 1 1 3])), [1 2]);
%!   assert(survivors(change{1}([4 0 4; 0 4 4; 1 1 3]), 'Mixed', false), 1:3);
%!   assert(survivors(change{1}([4 0 4; 0 4 4; 2 2 3])), 1:3);
%!   assert(survivors(change{1}([4 0 4; 0 4 4; 2 2 3]), 'Weak', true), [1 2]);
%!   assert(survivors(change{1}([4 0 4; 0 4 4; 2 2 4]), 'Weak', true), 1:3);
%! end

%!assert(survivors([0.1 0.7; 0.7 0.1; 0.4 0.4]), 1:3)
%!assert(survivors([0.1 0.7; 0.7 0.1; 0.4 0.4], 'Weak', true), 1:3)
%!assert(survivors([1 0; 0 1; 0.5 - 1e-9, 0.5 - 1e-9]), [1 2])
%!assert(survivors([1 1; 1 + eps, 1 + eps], 'TieTol', 0), 2)
%!assert(survivors([1 2; 1 2; 1 1], 'Weak', true), [1 2])

%!test
%! % A huge loss in action 4 does not make action 2's lead over action 1 a tie.
%! [~, kept, ~] = nashd_dominance([0 5 5; 1 4 4; 2 0 0; -1e15 9 0], zeros(4, 3), 'Weak', true);
%! assert(kept{1}, 1:4);

%!test
%! % The traveller's dilemma unravels to the lowest claim, one claim a round.
%! claims = (2:40)';
%! A = min(claims, claims') + 2 * sign(claims' - claims);
%! [V, kept] = nashd_dominance(A, A');
%! assert({V, kept}, {{2, 2}, {1, 1}});

%!test
%! [V, kept] = nashd_dominance({int8([1 5 2 5])});
%! assert({V, kept}, {{[5; 5]}, {[2 4]}});
%! [~, kept, info] = nashd_dominance([1; 2], [1; 2], 'MaxTime', 0);
%! assert({kept, info.status}, {{1:2, 1}, 'time_limit'});

%!warning id=nashd:incomplete nashd_dominance(eye(2), eye(2), 'MaxTime', 0);
%!error id=nashd:badGame nashd_dominance(eye(2))
%!error id=nashd:badGame nashd_dominance([1 Inf], [1 2])
%!error id=nashd:badOption nashd_dominance(eye(2), eye(2), 'Weak', 'yes')
%!error id=nashd:badOption nashd_dominance(eye(2), eye(2), 'Mixed', 2)
%!error id=nashd:badOption nashd_dominance(eye(2), eye(2), 'MaxTime', NaN)
%!error id=nashd:badOption nashd_dominance(eye(2), eye(2), 'Strict', true)
