function rethrow_identified(failure, caller, remedy)
  % Rethrow a caught error, as nashd:outOfMemory if it was a failed allocation.
  failed_allocation = {'Octave:bad-alloc', 'Octave:out-of-memory', 'MATLAB:nomem', ...
                       'MATLAB:array:SizeLimitExceeded'};
  if any(strcmp(failure.identifier, failed_allocation))
    error('nashd:outOfMemory', '%s: out of memory; %s', caller, remedy);
  end
  rethrow(failure);
end
