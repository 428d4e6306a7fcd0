function C = census_counts(people, actions, numbers)
  % The censuses with the given numbers, of people(r) in each role r: a row for each, with a column
  % per action of each role. The first role's census changes fastest. See census_table.
  C = cell(1, numel(people));
  numbers = numbers(:);
  for r = 1:numel(people)
    fewer = census_table(people(r), actions(r));
    rest = mod(numbers, fewer(end, 2));
    numbers = (numbers - rest) / fewer(end, 2);
    C{r} = zeros(numel(rest), actions(r));
    left = people(r);
    for a = 2:actions(r)
      [~, bin] = histc(rest, fewer(:, a));
      rest = rest - fewer(bin, a);
      C{r}(:, a - 1) = left - (bin - 1);
      left = bin - 1;
      if ~any(left)
        break
      end
    end
    C{r}(:, end) = left;
  end
  C = [C{:}];
end
