<h1>Kernel Playground</h1>
