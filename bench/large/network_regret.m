function largest = network_regret(G, sigma)
  % The largest regret over its player's payoff range, by plain code, in a polymatrix game.
  [payoffs, lows, highs] = deal(cellfun(@(p) 0 * p, sigma, 'UniformOutput', false));
  for k = 1:numel(G.scopes)
    i = G.scopes{k}(1);
    payoffs{i} = payoffs{i} + G.tables{k} * sigma{G.scopes{k}(2)};
    lows{i} = lows{i} + min(G.tables{k}, [], 2);
    highs{i} = highs{i} + max(G.tables{k}, [], 2);
  end
  largest = max(cellfun(@(u, p, low, high) (max(u) - u.' * p) / (max(high) - min(low)), ...
                        payoffs, sigma, lows, highs));
end
