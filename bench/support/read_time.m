function seconds = read_time(stacked)
  % One read, the unit of cost: the median time of dot(u, u) over all payoffs of a game.
  u = stacked(:);
  seconds = median(arrayfun(@(k) least_time(@() dot(u, u), 1), 1:15));
end
