function export_concepts(file)
  % Saves the games of peers/compare_concepts.py, each with our answer and time.
  lambda = [0.1 0.5 1 2 5 10 20];
  tasks = {'pure', 'nashd_pure(U)', {[10 10 10], [300 300], repmat(10, 1, 4), repmat(5, 1, 6)}
           'enumerate', 'nashd_enumerate(U)', {[3 3], [6 6], [8 8], [10 10], [12 12]}
           'qre', ['nashd_qre(U, ' mat2str(lambda) ')'], ...
           {[2 2], [3 3], [2 5], [4 4], [6 3], [2 2 2], [3 3 3], [2 3 4], [4 4 4], [2 2 2 2]}};
  games = {};
  for task = tasks.'
    [name, call, shapes] = task{:};
    call_time(call, nashd_random([2 2]));
    for k = 1:numel(shapes)
      U = nashd_random(shapes{k}, 'Seed', 10000 + k);
      [seconds, answer] = call_time(call, U);
      if iscell(answer)
        answer = cell2mat(answer.').';
      end
      games{end + 1} = struct('family', name, 'seconds', seconds, ...
                              'payoffs', cat(numel(U) + 1, U{:}), 'answer', answer);
    end
  end
  save('-v6', file, 'games', 'lambda');
end
