function varargout = call_as(caller, helper, varargin)
  % Call a compiled helper, whose errors then bear the name of the public function.
  try
    [varargout{1:nargout}] = helper(varargin{:});
  catch failure
    error(struct('identifier', failure.identifier, ...
                 'message', regexprep(failure.message, ['^' func2str(helper)], caller)));
  end
end
