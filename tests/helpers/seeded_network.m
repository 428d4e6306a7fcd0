function G = seeded_network(actions, seed)
  % A network in which each player has a term with the next one, and each possible size of term, up
  % to five, occurs once more with its players in a random order.
  players = numel(actions);
  scopes = arrayfun(@(i) unique([i, 1 + mod(i, players)], 'stable'), 1:players, ...
                    'UniformOutput', false);
  for members = 1:min(players, 5)
    [~, order] = sort(nashd_random(players, 'Seed', 1000 * seed + members){1});
    scopes{end + 1} = order(1:members).';
  end
  tables = arrayfun(@(k) nashd_random(actions(scopes{k}), 'Seed', 100 * seed + k){1}, ...
                    1:numel(scopes), 'UniformOutput', false);
  G = nashd_network(scopes, tables);
end
