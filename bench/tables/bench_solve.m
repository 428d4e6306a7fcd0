function bench_solve()
  % The default method on large and hard games without a pure equilibrium.
  families = {'random', repmat(10, 1, 6), 20
              'random', repmat(3, 1, 10), 20
              'random', repmat(2, 1, 14), 20
              'random', [50 50 50], 20
              'random', [300 300], 20
              'random', [2 40 3 17], 20
              -0.45, [20 20 20], 20
              -0.9, [100 100], 20
              -0.18, repmat(10, 1, 6), 10
              'random', repmat(10, 1, 7), 5};
  fprintf('\n%-24s %7s %10s %10s %13s %12s\n', 'family', 'solved', 'median ms', 'worst ms', ...
          'median reads', 'worst reads');
  for family = families.'
    [kind, actions, games] = family{:};
    [seconds, reads, solved] = deal(zeros(1, games));
    seed = 0;
    for k = 1:games
      [U, seed] = next_game(kind, actions, seed, false);
      began = tic();
      [sigma, ~, ~] = nashd_solve(U);
      seconds(k) = toc(began);
      reads(k) = seconds(k) / read_time(cat(numel(U) + 1, U{:}));
      solved(k) = reference_regret(U, sigma) <= 1e-9;
    end
    fprintf('%-24s %4d/%-2d %10.1f %10.1f %13.0f %12.0f\n', family_name(kind, actions), ...
            sum(solved), games, 1e3 * [median(seconds), max(seconds)], median(reads), max(reads));
  end
end
