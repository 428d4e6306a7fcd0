function G = private_value_auction(rule, values, bids, seed)
  % A 'first-price' or 'all-pay' auction between two bidders, as a network with a player per type.
  % Values and bids lie on even grids. Seed 0 makes the values equally likely; with any other, each
  % bidder has random chances of their own.
  state = rand('twister');
  restore = onCleanup(@() rand('twister', state));
  rand('twister', seed);
  chances = 1 + (seed > 0) * 2 * rand(2, values);
  chances = chances ./ sum(chances, 2);
  bid = 0.7 * (0:bids - 1).' / bids;
  wins = (bid > bid.') + (bid == bid.') / 2;
  paid = bid .* max(wins, strcmp(rule, 'all-pay'));
  [own, other, bidder] = ndgrid(1:values, 1:values, 1:2);
  scopes = [own(:) + values * (bidder(:) - 1), other(:) + values * (2 - bidder(:))];
  tables = arrayfun(@(v, w, i) chances(3 - i, w) * (v / values * wins - paid), own(:), other(:), ...
                    bidder(:), 'UniformOutput', false);
  G = nashd_network(num2cell(scopes, 2), tables);
end
