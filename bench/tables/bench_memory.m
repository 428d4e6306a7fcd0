function bench_memory()
  % Peak growth of the resident set during a solve, over the size of the payoffs. Needs Linux.
  methods = {'auto', Inf; 'logit', 30; 'descent', 10};
  fprintf('\n%-6s %s  (peak extra memory / payoffs)\n', 'game', sprintf('%9s', methods{:, 1}));
  for players = [6 7]
    U = next_game('random', repmat(10, 1, players), 0, false);
    fprintf('%dx10   ', players);
    for method = methods.'
      reset_peak();
      before = memory_status('VmRSS');
      [~, ~, ~] = nashd_solve(U, 'Method', method{1}, 'MaxIter', method{2});
      fprintf('%9.3f', (memory_status('VmHWM') - before) / (8 * players * numel(U{1})));
    end
    fprintf('\n');
  end
end

function reset_peak()
  file = fopen('/proc/self/clear_refs', 'w');
  fprintf(file, '5');
  fclose(file);
end
