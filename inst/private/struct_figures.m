function [payoffs, regrets] = struct_figures(G, actions, copies, ranges, profiles)
  % As shown_figures, for a symmetric or network game, whose full table is out of reach. Rounding is
  % judged against what the same profile pays when every payoff has its sign dropped.
  fields = struct('symmetric', 'payoffs', 'network', 'tables');
  field = fields.(G.kind);
  unsigned = G;
  unsigned.(field) = cellfun(@(x) abs(double(x)), G.(field), 'UniformOutput', false);
  % An error in a probability counts once for each member of its role.
  slack = eps * (256 + sum(copies));
  player = owners(actions);
  sums = @(x) accumarray(player, x).';
  [payoffs, regrets] = deal(zeros(size(profiles)));
  for k = 1:size(profiles, 1)
    [~, regret, deviations] = nashd_regret(G, profiles(k, :));
    [~, ~, sizes] = nashd_regret(unsigned, profiles(k, :));
    [sigma, deviations, sizes] = deal(vertcat(profiles{k, :}), vertcat(deviations{:}), ...
                                      vertcat(sizes{:}));
    mean_of = @(x) sums(sigma .* x) ./ sums(sigma);
    [payoff, scale] = deal(mean_of(deviations), mean_of(sizes));
    best = accumarray(player, deviations, [], @max);
    stake = max(scale, accumarray(player, sizes .* (deviations == best(player)), [], @max).');
    % An offset adds only its own last digits.
    regret(regret <= slack * min(stake, ranges) + 2 * eps * stake) = 0;
    payoff(abs(payoff) <= slack * scale) = 0;
    [payoffs(k, :), regrets(k, :)] = deal(payoff, regret);
  end
end
