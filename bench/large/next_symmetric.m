function [G, seed] = next_symmetric(kind, players, actions, seed)
  % The first game of a family after SEED that has no symmetric pure equilibrium. Seeds from 10000
  % on were not used in tuning.
  for seed = max(seed, 9999) + (1:1000)
    G = symmetric_family(kind, players, actions, seed);
    [~, ~, info] = nashd_solve(G, 'Method', 'pure');
    if ~strcmp(info.status, 'converged')
      return
    end
  end
  error('the family %s has no such game', kind);
end
