function bench_deadlines()
  % How long each function takes under MaxTime 0.5, on inputs that it cannot finish so soon.
  % The allowance is 0.25 s plus the time to read the game, which nashd_regret measures.
  limit = 0.5;
  fprintf('\nSeconds under MaxTime %g\n%-46s %7s %7s %8s\n', limit, 'call', 'taken', 'reading', ...
          'overrun');
  A = nashd_random([6000 6000]);
  A = A{1};
  endless = {'MaxIter', Inf};
  report('zero-sum 6000x6000', {A, -A}, limit, ...
         {{'nashd_solve'}, {'nashd_solve', 'Method', 'small_support'}, ...
          {'nashd_solve', 'Method', 'lemke_howson'}, {'nashd_solve', 'Method', 'minimax'}, ...
          {'nashd_solve', 'Method', 'newton'}, {'nashd_solve', 'Method', 'adam'}, ...
          [{'nashd_solve', 'Method', 'descent'}, endless], [{'fictitious_play'}, endless], ...
          [{'regret_match'}, endless], {'ts_solve'}, {'nashd_qre', Inf}, {'nashd_dominance'}, ...
          {'nashd_enumerate', 'Method', 'search'}});
  report('all ties 6000x6000', {0 * A, 0 * A}, limit, {{'nashd_pure'}});
  A = A(1:3000, 1:3000);
  report('nearly zero-sum 3000x3000', {A, 0.1 * A.' - A}, limit, ...
         {{'nashd_solve'}, {'nashd_correlated'}});

  x = 2 * pi * power((0:19999).' / 20000, 1.1);
  y = 2 * pi * power((0:40) / 41, 1.1);
  report('chase 20000x41', {cos(x - y), sin(x - y + 0.3) + 1e-3 * cos(3 * y)}, limit, ...
         {{'nashd_solve'}, {'nashd_solve', 'Method', 'small_support'}, {'nashd_dominance'}});
  [a, b] = ndgrid((0:2999) / 3000);
  margin = max(0, 1 - a - b) - 0.1;
  report('Cournot 3000x3000', {a .* margin, b .* margin}, limit, ...
         {{'nashd_pure'}, {'nashd_dominance'}});
  report('random, 7 players with 10 actions', nashd_random(10 * ones(1, 7), 'Seed', 1), limit, ...
         {{'nashd_solve', 'Method', 'logit'}, {'nashd_qre', Inf}, {'nashd_enumerate'}, ...
          {'nashd_correlated'}, {'nashd_dominance'}});
  report('random 40x40', nashd_random([40 40]), limit, {{'nashd_enumerate'}});
  report('random 2x2', nashd_random([2 2]), limit, {{'nashd_qre', linspace(0, 10, 1e6)}});

  any_kind = {{'nashd_solve'}, [{'nashd_solve', 'Method', 'descent'}, endless], ...
              [{'fictitious_play'}, endless], [{'regret_match'}, endless], {'nashd_qre', Inf}};
  report('symmetric, 30 players with 8 actions', symmetric_family('random', 30, 8, 1), limit, ...
         [any_kind, {{'nashd_pure'}, {'nashd_enumerate'}}]);
  report('zero-sum grid, 10000 players with 3 actions', ...
         network_family('grid', 10000, 3, true, 1), limit, any_kind);
end

function report(name, U, limit, calls)
  sigma = nashd_solve(U, 'Method', 'descent', 'MaxIter', 0);
  reading = least_time(@() nashd_regret(U, sigma), 3);
  fprintf('%s\n', name);
  for call = calls
    words = call{1}(cellfun(@ischar, call{1}));
    results = cell(1, 2 + any(strcmp(words{1}, {'nashd_solve', 'nashd_dominance'})));
    began = tic();
    [results{:}] = feval(words{1}, U, call{1}{2:end}, 'MaxTime', limit);
    taken = toc(began);
    fprintf('  %-44s %7.2f %7.2f %8.2f%s\n', strjoin(words(~strcmp(words, 'MaxIter')), ' '), ...
            taken, reading, taken - limit, repmat('  too late', 1, taken > limit + 0.25 + reading));
  end
end
