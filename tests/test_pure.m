% nashd_pure against a plain comparison of every cell with the best of its fibres.

%!function P = plain_pure(U, actions)
%!  stable = true(size(U{1}));
%!  for i = 1:numel(U)
%!    stable = stable & U{i} == max(U{i}, [], i);
%!  end
%!  columns = cell(1, numel(U));
%!  [columns{:}] = ind2sub([actions 1], reshape(find(stable), [], 1));
%!  P = [columns{:}];
%!endfunction

%!test
%! for kind = seeded_game()
%!   for seed = 1:25
%!     U = seeded_game(kind{1}, seeded_shape(seed), seed);
%!     actions = arrayfun(@(i) size(U{1}, i), 1:numel(U));
%!     assert(nashd_pure(U), plain_pure(U, actions));
%!   end
%! end

%!test  % fibres too long for the quick rejection
%! for seed = 1:10
%!   U = nashd_random([23 40 19], 'Seed', seed);
%!   U = cellfun(@(u) floor(12 * u), U, 'UniformOutput', false);
%!   assert(nashd_pure(U), plain_pure(U, [23 40 19]));
%! end

%!testif ; ~isempty(getenv('NASHD_CORPUS'))
%! for game = corpus_games('gambit', 'reported')
%!   assert(size(nashd_pure(game.U)), [game.pure, numel(game.U)]);
%! end

%!assert(nashd_pure([1 -1; -1 1], [-1 1; 1 -1]), zeros(0, 2))
%!assert(nashd_pure({[1e300; 1e300 * (1 + eps); -1e308]}, 'TieTol', 0), 2)
%!assert(nashd_pure({[-1e308; 1e-320; 0]}), 2)

%!test
%! [P, info] = nashd_pure(zeros(3, 3, 2), 'MaxCount', 4);
%! assert({size(P, 1), info.complete, info.status}, {4, false, 'max_count'});
%! [P, info] = nashd_pure(zeros(3, 3, 2), 'MaxCount', 9);
%! assert({size(P, 1), info.complete, info.status}, {9, true, 'complete'});
%! [~, info] = nashd_pure(zeros(400, 400, 2), 'MaxTime', 0);
%! assert({info.complete, info.status}, {false, 'time_limit'});

%!warning id=nashd:incomplete nashd_pure(zeros(400, 400, 2), 'MaxTime', 0);
%!error id=nashd:badGame nashd_pure(magic(3))
%!error id=nashd:badOption nashd_pure(zeros(2, 2, 2), 'MaxCount', 0)
