function varargout = call_as(caller, helper, varargin)
  % Call a compiled helper, whose errors then bear the name of the public function.
  try
    [varargout{1:nargout}] = helper(varargin{:});
  catch failure
    name = func2str(helper);
    if any(strcmp(failure.identifier, {'Octave:undefined-function', 'MATLAB:UndefinedFunction'}))
      not_built(caller);
    elseif ~strncmp(failure.message, name, numel(name))
      rethrow(failure);
    end
    error(struct('identifier', failure.identifier, ...
                 'message', [caller, failure.message(numel(name) + 1:end)]));
  end
end
