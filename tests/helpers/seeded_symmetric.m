function [G, rules] = seeded_symmetric(players, actions, seed)
  % A symmetric game whose payoffs are irregular in the counts, and each role's payoff function.
  for r = numel(players):-1:1
    draws = nashd_random([sum(actions) + 1, actions(r)], 'Seed', 100 * seed + r);
    rules{r} = @(C) sin([C, ones(size(C, 1), 1)] * (40 * draws{1}));
  end
  G = nashd_symmetric(players, actions, rules);
end
