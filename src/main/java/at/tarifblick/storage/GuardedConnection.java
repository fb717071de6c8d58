package at.tarifblick.storage;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import org.jspecify.annotations.Nullable;

/**
 * Stands between the pool and HSQLDB, as a connection and as its statements. A statement must be admitted, and it or a
 * commit returns only if the engine is sound before and after. That holds for reading too, which could see a commit that is not on the disk.
 */
record GuardedConnection(Object target, Engine engine, Admission admission) implements InvocationHandler {
    interface Admission {
        void admit(String sql) throws SQLException;
    }

    static Connection to(Engine engine, Admission admission) throws SQLException {
        return (Connection) new GuardedConnection(engine.connect(), engine, admission).as(Connection.class);
    }

    private Object as(Class<?> type) {
        return Proxy.newProxyInstance(getClass().getClassLoader(), new Class<?>[] {type}, this);
    }

    @Override
    @SuppressWarnings("ReferenceEquality")
    public @Nullable Object invoke(Object proxy, Method method, Object @Nullable [] arguments) throws Throwable {
        var name = method.getName();
        if (name.equals("equals") && arguments != null) {
            return proxy == arguments[0];
        }
        if (name.equals("isValid") && !engine.isSound()) {
            return false;
        }
        boolean guarded = name.startsWith("execute")
                || name.startsWith("prepare")
                || name.equals("commit")
                || name.equals("setAutoCommit");
        if (!guarded) {
            return guard(call(method, arguments), method);
        }
        engine.requireSound();
        if (arguments != null && arguments[0] instanceof String sql) {
            admission.admit(sql);
        }
        Object result;
        try {
            result = call(method, arguments);
        } catch (SQLException e) {
            engine.requireSound();
            throw e;
        }
        engine.requireSound();
        return guard(result, method);
    }

    private @Nullable Object guard(@Nullable Object result, Method method) {
        return result instanceof Statement
                ? new GuardedConnection(result, engine, admission).as(method.getReturnType())
                : result;
    }

    private @Nullable Object call(Method method, Object @Nullable [] arguments) throws Throwable {
        try {
            return method.invoke(target, arguments);
        } catch (InvocationTargetException e) {
            throw e.getCause();
        }
    }
}
