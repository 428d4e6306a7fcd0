function fewer = census_table(people, actions)
  % fewer(t + 1, a) is the number of ways to put fewer than t people on the actions from a on, for
  % t up to people + 1. So fewer(end, 2) counts the censuses of all the people.
  %
  % A census says how many of some interchangeable people take each action. Censuses are numbered
  % from 0 as in csrc/games/census.h, and a census's number is the sum over a > 1 of
  % fewer(t + 1, a), where t of its people take action a or a later one.
  fewer = zeros(people + 2, actions + 1);
  fewer(2:end, end) = 1;
  for a = actions:-1:2
    fewer(:, a) = cumsum(fewer(:, a + 1));
  end
end
