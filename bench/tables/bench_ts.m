function bench_ts()
  % Mean time and eps of ts_solve beside nashd_solve, on uniform random games.
  fprintf('%-10s %6s %11s %10s %11s %14s %10s\n', 'game', 'games', 'ts_solve s', 'eps', ...
          'iterations', 'nashd_solve s', 'eps');
  for row = [10 100; 100 10; 500 1].'
    [actions, games] = deal(row(1), row(2));
    figures = zeros(games, 5);
    for seed = 1:games
      U = nashd_random([actions actions], 'Seed', seed);
      [~, ts_eps, ts] = ts_solve(U);
      [~, auto_eps, auto] = nashd_solve(U);
      figures(seed, :) = [ts.time, ts_eps, ts.iterations, auto.time, auto_eps];
    end
    fprintf('%-10s %6d %11.3g %10.2e %11.0f %14.3g %10.2e\n', ...
            sprintf('%dx%d', actions, actions), games, mean(figures, 1));
  end
end
