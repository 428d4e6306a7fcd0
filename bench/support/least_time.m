function seconds = least_time(action, attempts)
  % The shortest of several runs of ACTION, which is asked for one result.
  seconds = Inf;
  for attempt = 1:attempts
    began = tic();
    [~] = action();
    seconds = min(seconds, toc(began));
  end
end
