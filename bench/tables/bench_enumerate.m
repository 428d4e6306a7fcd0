function bench_enumerate()
  % The largest games of several kinds whose enumeration ends by itself within ten seconds.
  limit = 10;
  random = @(actions) nashd_random(actions, 'Seed', 1);
  each = @(rule, U) cellfun(rule, U, 'UniformOutput', false);
  zero_sum = @(U) {U{1}, -U{1}};
  kinds = {'random', @(n) random([n n]), 8:20
           'payoffs 0 to 3', @(n) each(@(u) floor(4 * u), random([n n])), 8:20
           'zero-sum', @(n) zero_sum(random([n n])), 20:10:150
           'three players', @(n) random([n n n]), 2:10
           'two actions', @(n) random(repmat(2, 1, n)), 3:14};
  fprintf('%-16s %-20s %10s %9s\n', 'kind', 'largest game', 'equilibria', 'seconds');
  for kind = kinds.'
    [name, make, sizes] = kind{:};
    row = sprintf('%-16s none', name);
    for n = sizes
      U = make(n);
      [E, info] = nashd_enumerate(U, 'MaxTime', limit);
      if strcmp(info.status, 'time_limit')
        break
      end
      shape = sprintf('%dx', size(U{1}));
      row = sprintf('%-16s %-20s %10d %9.2f', name, shape(1:end - 1), size(E, 1), info.time);
    end
    fprintf('%s\n', row);
  end
end
