function export_solved_games(file)
  % Saves the games of peers/compare_solvers.py, each with the answer and the time of nashd_solve.
  families = {'random', [10 10 10]; 'random', repmat(10, 1, 4); 'random', repmat(10, 1, 5)
              'random', repmat(5, 1, 6); -0.18, repmat(5, 1, 6)
              'RandomGraphicalGame', repmat(5, 1, 6); 'PolymatrixGame', repmat(5, 1, 6)
              'random', [3 3]; 'random', [10 10]; 'random', [30 30]; 'random', [100 100]
              'random', [300 300]; -0.9, [100 100]};
  nashd_solve(nashd_random([3 3]));
  games = {};
  for family = families.'
    for with_pure = [false true]
      counts = [10 3; 21 5];
      seed = 0;
      for k = 1:counts(1 + (numel(family{2}) == 2), 1 + with_pure)
        [U, seed] = next_game(family{:}, seed, with_pure);
        if isempty(U)
          break
        end
        [seconds, sigma] = call_time('nashd_solve(U)', U);
        games{end + 1} = struct('family', family_name(family{:}), 'seconds', seconds, ...
                                'payoffs', cat(numel(U) + 1, U{:}), 'answer', vertcat(sigma{:}));
      end
    end
  end
  save('-v6', file, 'games');
end
