function largest = symmetric_regret(G, sigma)
  % The largest regret over its role's payoff range, by plain code.
  largest = 0;
  for r = 1:numel(G.players)
    weights = 1;
    for s = 1:numel(G.players)
      others = G.players(s) - (s == r);
      C = spread(others, G.actions(s));
      logs = gammaln(others + 1) - sum(gammaln(C + 1), 2) + C * log(max(sigma{s}, realmin()));
      weights = kron(exp(logs), weights);
    end
    u = G.payoffs{r};
    payoffs = weights.' * (u - min(u(:))) / (max(u(:)) - min(u(:)));
    largest = max(largest, max(payoffs) - payoffs * sigma{r});
  end
end

function C = spread(people, actions)
  % All ways to put people on actions, the first action's count falling: stars and bars.
  C = people;
  if actions > 1
    bars = flipud(nchoosek(1:people + actions - 1, actions - 1));
    C = diff([0 * bars(:, 1), bars, 0 * bars(:, 1) + people + actions], 1, 2) - 1;
  end
end
