function rows = symmetric_size(caller, players, actions)
  % The number of rows of payoffs that each role has. Refuses a game that cannot be held.
  roles = numel(players);
  if roles > 64 || max(players) > 1e6 || sum(actions) > 1e5
    error('nashd:tooLarge', ['%s: the game is too large; use at most 64 roles, a million ' ...
                             'players in each, and 100000 actions in all'], caller);
  end
  others = players - full(eye(roles));
  rows = round(exp(sum(gammaln(others + actions) - gammaln(others + 1) - gammaln(actions), 2))).';
  % Solving takes half as much again for the counts, and three columns for probabilities.
  bytes = 8 * sum(rows .* (1.5 * actions + 3));
  surely_fits = 2^27;
  if max(rows) >= 2^31 || (bytes > surely_fits && bytes > free_memory())
    error('nashd:tooLarge', ['%s: the other players can be spread over the actions in %.3g ' ...
                             'ways, which need %.3g GB; use fewer players or actions'], ...
          caller, max(rows), bytes / 1e9);
  end
  % Logarithms estimate; this is exact.
  for r = 1:roles
    rows(r) = 1;
    for s = 1:roles
      fewer = census_table(others(r, s), actions(s));
      rows(r) = rows(r) * fewer(end, 2);
    end
  end
end
