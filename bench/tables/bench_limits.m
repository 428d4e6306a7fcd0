function bench_limits()
  % The largest random games that each function finishes within ten seconds, on a ladder of sizes.
  % The ladders stop at about 1 GB of payoffs.
  square = @(sizes) arrayfun(@(n) [n n], sizes, 'UniformOutput', false);
  tens = @(counts) arrayfun(@(players) repmat(10, 1, players), counts, 'UniformOutput', false);
  timed = {'MaxTime', 10};
  functions = {'nashd_pure', @(U) status_of(2, @nashd_pure, U, timed{:})
               'nashd_qre to Inf', @(U) status_of(2, @nashd_qre, U, Inf, timed{:})
               'nashd_correlated', @(U) status_of(2, @nashd_correlated, U, timed{:})
               'nashd_dominance', @(U) status_of(3, @nashd_dominance, U, timed{:})};
  fprintf('\n%-18s %-16s %8s\n', 'function', 'largest game', 'seconds');
  for entry = functions.'
    for ladder = {square([30 100 200 300 500 1000 2000 4000 8000]), tens(3:7)}
      row = 'none';
      for actions = ladder{1}
        U = next_game('random', actions{1}, 0, false);
        began = tic();
        if ~any(strcmp(entry{2}(U), {'complete', 'converged'})) || toc(began) > 10
          break
        end
        row = sprintf('%-16s %8.2f', family_name('random', actions{1}), toc(began));
      end
      fprintf('%-18s %s\n', entry{1}, row);
    end
  end
  bench_enumerate();
end

function status = status_of(outputs, action, varargin)
  results = cell(1, outputs);
  [results{:}] = action(varargin{:});
  status = results{end}.status;
end
