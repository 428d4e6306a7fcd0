function [seconds, result] = call_time(call, U)
  % The time of CALL, text such as 'nashd_solve(U)', overhead included: the least of three batches
  % of about 2 ms each. peers/timing.py times the peers by the same rule. The call is text so that
  % it runs as a user types it; a function handle would add several microseconds.
  batch = ['began = tic(); for k = 1:calls, result = ' call '; end, spent = toc(began) / calls;'];
  [calls, result, spent] = deal(1, U, Inf);
  eval(batch);
  seconds = spent;
  for attempt = 1:3 * (seconds < 0.1)
    calls = ceil(0.002 / max(seconds, 1e-6));
    eval(batch);
    seconds = min(seconds, spent);
  end
end
