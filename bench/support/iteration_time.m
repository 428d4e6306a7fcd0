function seconds = iteration_time(method, U, iterations)
  % The time of one of METHOD's iterations. Taking a short run from a long one removes the checks at
  % the start and the end.
  long = least_time(@() method(U, 'MaxIter', iterations + 1), 1);
  short = least_time(@() method(U, 'MaxIter', 1), 1);
  seconds = (long - short) / iterations;
end
