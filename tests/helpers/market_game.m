function U = market_game(kind, players, seed, tick, base)
  % A seeded textbook model in which all quantities and money are multiples of TICK, and prices and
  % values lie above BASE ticks. With TICK 1 its payoffs are exact whole numbers; with any other,
  % they are a multiple of those, apart from rounding. Without arguments: the list of kinds.
  if nargin == 0
    U = {'cournot', 'bertrand', 'first_price', 'second_price', 'all_pay'};
    return
  end
  draws = nashd_random([players + 2, 1], 'Seed', seed){1};
  extra_actions = [0 5 2 1];
  top = 3 + floor(draws(end) * extra_actions(players));
  own = floor(draws(1:players) * (top + 1));
  ticks = cell(1, players);
  [ticks{:}] = ndgrid(0:top);
  ticks = cat(players + 1, ticks{:});
  money = base * tick + ticks * tick;
  total = @(x) sum(x, players + 1);
  % Ties split the prize; 12 is a multiple of every number of winners.
  share = @(wins) 12 * tick * wins ./ total(wins);
  worth = reshape((base + own) * tick, [ones(1, players), players]);
  highest = ticks == max(ticks, [], players + 1);
  switch kind
    case 'cournot'
      intercept = (base + top + floor(draws(end - 1) * 2 * top)) * tick;
      payoffs = ticks * tick .* (max(base * tick, intercept - total(ticks * tick)) - worth);
    case 'bertrand'
      demand = (base + top + 2) * tick - money;
      payoffs = (money - worth) .* demand .* share(ticks == min(ticks, [], players + 1));
    case 'first_price'
      payoffs = (worth - money) .* share(highest);
    case 'second_price'
      second = sort(money, players + 1, 'descend')(repmat({':'}, 1, players){:}, 2);
      payoffs = worth .* share(highest) - second .* share(highest);
    case 'all_pay'
      payoffs = (worth - base * tick) .* share(highest) - 12 * tick * (money - base * tick);
  end
  U = reshape(num2cell(payoffs, 1:players), 1, []);
end
