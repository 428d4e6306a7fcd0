function U = blotto_table(players, coins, fields)
  % Colonel Blotto: each field is worth 1, shared among those who put the most coins on it.
  bars = nchoosek(1:coins + fields - 1, fields - 1);
  edge = ones(size(bars, 1), 1);
  splits = diff([0 * edge, bars, (coins + fields) * edge], 1, 2) - 1;
  U = num2cell(zeros(1, players));
  bids = cell(1, players);
  for field = 1:fields
    [bids{:}] = ndgrid(splits(:, field));
    top = max(cat(players + 1, bids{:}), [], players + 1);
    winners = sum(cat(players + 1, bids{:}) == top, players + 1);
    for i = 1:players
      U{i} = U{i} + (bids{i} == top) ./ winners;
    end
  end
end
