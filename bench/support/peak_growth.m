function bytes = peak_growth(call)
  % How far the resident set rises above its present size during CALL. Needs Linux.
  file = fopen('/proc/self/clear_refs', 'w');
  fprintf(file, '5');
  fclose(file);
  before = memory_status('VmRSS');
  [~, ~, ~] = call();
  bytes = memory_status('VmHWM') - before;
end
