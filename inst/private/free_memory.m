function bytes = free_memory()
  % The bytes that this process may still allocate, as far as the system tells. On Linux that
  % includes the caps of ulimit -v, ulimit -d and a container.
  try
    report = memory();
    bytes = report.MemAvailableAllArrays;
  catch
    % memory is not implemented on every system; no address space is larger than this.
    bytes = 2^47;
  end
  limit = @(name) figure_in('/proc/self/limits', ['Max ' name]);
  used = @(name) 1024 * figure_in('/proc/self/status', [name ':']);
  container = figure_in('/sys/fs/cgroup/memory.max', '^') + ...
              max(0, figure_in('/sys/fs/cgroup/memory.swap.max', '^'));
  % min passes over NaN.
  bytes = min([bytes, limit('address space') - used('VmSize'), ...
               limit('data size') - used('VmData'), container - used('RssAnon')]);
end

function value = figure_in(file, label)
  % The number that follows the label. NaN for a word such as 'unlimited', or without the file.
  value = NaN;
  if exist(file, 'file')
    found = regexp(fileread(file), [label '\s*(\d+)'], 'tokens', 'once');
    if ~isempty(found)
      value = str2double(found{1});
    end
  end
end
