function owner = owners(sizes)
  % For lists of these sizes, all at least 1, laid end to end: the list of each item, as a column.
  owner = zeros(sum(sizes), 1);
  owner(cumsum(sizes) - sizes + 1) = 1;
  owner = cumsum(owner);
end
