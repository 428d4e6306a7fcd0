function bench_memory()
  % Peak growth of the resident set during a solve, over the size of the payoffs. Needs Linux.
  methods = {'auto', Inf; 'logit', 30; 'descent', 10};
  fprintf('\n%-6s %s  (peak extra memory / payoffs)\n', 'game', sprintf('%9s', methods{:, 1}));
  for players = [6 7]
    U = next_game('random', repmat(10, 1, players), 0, false);
    fprintf('%dx10   ', players);
    for method = methods.'
      bytes = peak_growth(@() nashd_solve(U, 'Method', method{1}, 'MaxIter', method{2}));
      fprintf('%9.3f', bytes / (8 * players * numel(U{1})));
    end
    fprintf('\n');
  end
end
