function G = symmetric_family(kind, players, actions, seed)
  % A seeded symmetric game.
  %
  %   'random'   independent uniform payoffs
  %   'smooth'   random waves in the shares of the actions, and a cost of crowding
  %   'auction'  all-pay, for a prize of random value, with bids on an even grid up to 1
  state = rand('twister');
  restore = onCleanup(@() rand('twister', state));
  rand('twister', seed);
  if strcmp(kind, 'auction')
    value = 1 + rand() / 2;
    G = nashd_symmetric(players, actions, @(C) value * win_chance(C) - (0:actions - 1) / actions);
  elseif strcmp(kind, 'random')
    G = nashd_symmetric(players, actions, arrayfun(@(n) @(C) rand(size(C, 1), n), actions, ...
                                                   'UniformOutput', false));
  else
    first = cumsum([0, actions]);
    rules = arrayfun(@(r) smooth_rule(first(r) + 1:first(r + 1), players, actions), ...
                     1:numel(players), 'UniformOutput', false);
    G = nashd_symmetric(players, actions, rules);
  end
end

function chance = win_chance(C)
  higher = fliplr(cumsum(fliplr(C), 2)) - C;
  chance = (higher == 0) ./ (1 + C);
end

function rule = smooth_rule(own, players, actions)
  % Waves in the shares of all actions, and a cost of crowding.
  sizes = repelem(players, actions);
  frequencies = 8 * (rand(sum(actions), numel(own)) - 0.5);
  phases = 2 * pi * rand(1, numel(own));
  rule = @(C) sin((C ./ sizes) * frequencies + phases) - C(:, own) ./ sizes(own);
end
