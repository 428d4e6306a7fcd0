function G = network_family(graph, players, actions, zero_sum, seed)
  % A seeded polymatrix game with uniform payoffs on a 'complete' graph, a square 'grid' or a random
  % 'tree'. With ZERO_SUM, the two terms of each edge cancel.
  state = rand('twister');
  restore = onCleanup(@() rand('twister', state));
  rand('twister', seed);
  if strcmp(graph, 'complete')
    edges = nchoosek(1:players, 2);
  elseif strcmp(graph, 'tree')
    edges = [ceil(rand(players - 1, 1) .* (1:players - 1).'), (2:players).'];
  else
    place = reshape(1:players, round(sqrt(players)), []);
    pairs = @(from, to) [from(:), to(:)];
    edges = [pairs(place(1:end - 1, :), place(2:end, :))
             pairs(place(:, 1:end - 1), place(:, 2:end))];
  end
  forth = rand(actions, actions, size(edges, 1));
  back = rand(size(forth));
  if zero_sum
    back = -permute(forth, [2 1 3]);
  end
  tables = num2cell(cat(3, forth, back), [1 2]);
  G = nashd_network(num2cell([edges; fliplr(edges)], 2), tables(:));
end
